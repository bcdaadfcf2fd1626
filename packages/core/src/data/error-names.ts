import { asString } from '../json/values.ts'
import { perShape } from '../schema/per-shape.ts'
import type { Shape } from '../schema/shape.ts'
import { createLookup } from './meaning.ts'
import type { Place } from './run.ts'

const ERROR = '(error|err|failure|fault|exception)'
const DETAIL =
  '(message|msg|code|type|reason|detail|description|text|id|info|summary|data|list|stack|trace)'

const errorField = createLookup<boolean>([
  // These are settings, such as `retryOnFailure` and `ignoreErrors`.
  [/\|(.* )?(on|of|if|ignore|allow|max|show|include) (error|failure|exception)/, false],
  [/\|failure (action|policy|mode|threshold|count|rate|ratio|redirect|url|uri)/, false],
  [new RegExp(`\\|(.* )?${ERROR}s?( ${DETAIL}s?){0,2}$`), true],
  [/\|(failure .*|stack ?trace|traceback|(failed|errored) (at|reason)|error (time|name))$/, true],
])

/** Whether a property tells what went wrong, as `lastError` and `failure_code` do. */
export const isErrorField = (name: string): boolean => errorField({ subject: '', name }) === true

const errorKind = createLookup<boolean>([
  [/\|.*\b(or|with|and) (error|failure)/, false],
  [/\|(.* )?(error|failure|fault|exception|problem|violation|log)s?( \w+)?$/, true],
  [/\|(.* )?(bad request|not found|unauthori[sz]ed|forbidden|failed)\b/, true],
])

const isErrorKind = (name: string): boolean => errorKind({ subject: '', name }) === true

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
