import { perShape } from '../../schema/per-shape.ts'
import { isErrorField } from '../meanings/error-names.ts'
import { clearProperty } from './emptiness.ts'
import { type GeneratedObject, isAuthored } from './generated-object.ts'

const STATUS_NAME = /(status|state|result|outcome|conclusion|type)(_?code)?$/i
const FAILED_STATUS = /fail|error|fault$|declined|rejected|denied|timed?_?out|invalid/i
const SUCCESS_NAME = /^(is_?)?(success(ful)?|succeeded|ok|valid)$/i
const HTTP_STATUS_NAME = /^(http_?)?status(_?code)?$/i

function saysFailed(name: string, value: unknown): boolean {
  if (value === false) return SUCCESS_NAME.test(name)
  if (typeof value === 'number') return value >= 400 && value < 600 && HTTP_STATUS_NAME.test(name)
  if (typeof value !== 'string' || isErrorField(name) || value === 'default') return false
  return STATUS_NAME.test(name) && FAILED_STATUS.test(value)
}

/** A flag is false already, and a number is a count or a measure unless it is a code. */
function isFilledIn(name: string, value: unknown): boolean {
  if (typeof value === 'number') return /(code|id|at|time|^error)$/i.test(name)
  return typeof value !== 'boolean' && value !== null && value !== undefined
}

const getErrorFields = perShape((shape) => shape.propertyNames.filter(isErrorField))

/** Empties the properties that tell of an error, unless the object is one or has failed. */
export function clearErrors(object: GeneratedObject): void {
  const { value, shape, place, ancestors } = object
  if (ancestors.statusCode >= 400) return
  const names = getErrorFields(shape)
  if (names.length === 0) return
  // An object with nothing but `error` or `errorMessage` is itself an error.
  const isOnlyError = (name: string): boolean => names.includes(name) && !Array.isArray(value[name])
  if (Object.keys(value).every(isOnlyError)) return
  if (Object.entries(value).some(([name, each]) => saysFailed(name, each))) return
  for (const name of names) {
    const isTheCollection = place.collection?.keys[0] === name
    if (isTheCollection || !isFilledIn(name, value[name]) || isAuthored(object, name)) continue
    clearProperty(object, name)
  }
}
