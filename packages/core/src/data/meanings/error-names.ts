import { asString } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Place } from '../engine/run.ts'
import { createLookup, type Meaning } from './meaning.ts'

const ERROR = '{error, err, failure, fault, exception}(s)'
const DETAILS = [
  'message, msg, code, type, reason, detail, description, text',
  'id, info, summary, data, list, stack, trace',
].join()

/** Whether a property tells what went wrong. */
export const ERROR_FIELDS: Meaning<boolean>[] = [
  // These two rows are settings.
  {
    having: '{on, of, if, ignore, allow, max, show, include} {error, failure, exception}*',
    example: 'retryOnFailure',
    value: false,
  },
  {
    name: 'failure {action, policy, mode, threshold, count, rate, ratio, redirect, url, uri}**',
    example: 'failurePolicy',
    value: false,
  },
  {
    ending: `${ERROR}( {${DETAILS}}(s))( {${DETAILS}}(s))`,
    example: 'lastErrorMessage',
    value: true,
  },
  { name: 'failure **, stack-trace, traceback', example: 'traceback', value: true },
  { name: '{failed, errored} {at, reason}, error {time, name}', example: 'failedAt', value: true },
]
const lookUpField = createLookup(ERROR_FIELDS)

/** Whether a property tells what went wrong, as `lastError` and `failure_code` do. */
export const isErrorField = (name: string): boolean => lookUpField({ subject: '', name }) === true

/** Whether a schema or a list of this name holds errors. */
export const ERROR_KINDS: Meaning<boolean>[] = [
  { having: '{or, with, and} {error, failure}*', example: 'ResultOrError', value: false },
  {
    ending: '{error, failure, fault, exception, problem, violation, log}(s)( *)',
    example: 'ErrorResponse',
    value: true,
  },
  {
    having: 'bad request, not found, unauthorized, unauthorised, forbidden, failed',
    example: 'NotFound',
    value: true,
  },
]
const lookUpKind = createLookup(ERROR_KINDS)

const isErrorKind = (name: string): boolean => lookUpKind({ subject: '', name }) === true

function isErrorSchema(shape: Shape): boolean {
  const names = shape.propertyNames
  const isLogEntry =
    names.includes('message') && ['level', 'severity'].some((name) => names.includes(name))
  return isLogEntry || isErrorKind(shape.name ?? asString(shape.get('title')) ?? '')
}

const holdsErrors = perShape(isErrorSchema)

/** Whether an object or a list holds errors or log entries, going by its schema or its name. */
export function describesErrors(shape: Shape, place: Place): boolean {
  if (holdsErrors(shape)) return true
  // At the top, the subject is what the operation is about.
  return isErrorKind(place.depth === 0 ? place.subject : place.name)
}
