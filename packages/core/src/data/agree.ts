import { reasonOf } from '../http/status.ts'
import { squash } from '../json/names.ts'
import { isPlain, type JsonObject } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { hasPagingFields } from './page-shape.ts'

export const LIST_NAME =
  /^(data|items|results|records|entries|values?|content|list|rows|hits|elements)$/
const COUNT_NAME = /^(total(count|items|results|elements|records)?|count)$/
const STATUS_NAME = /^(status|statuscode|httpstatus|code)$/
const PAGING_OBJECTS = ['meta', 'pagination', 'page']
const SAMPLE_KEYWORDS = ['example', 'examples', 'default']

/** The value that a property should have, or undefined to leave it. The name is squashed. */
type Correction = (name: string, property: Shape) => unknown

/** Overwrites properties, except where they have an `x-faker` or the new value is invalid. */
function correctProperties(object: JsonObject, shape: Shape, correction: Correction): void {
  for (const name of Object.keys(object)) {
    const property = shape.property(name)
    if (property.get('x-faker') !== undefined) continue
    const value = correction(squash(name), property)
    if (value !== undefined && isValid(property, value)) object[name] = value
  }
}

function findList(body: JsonObject, subject: string): unknown[] | undefined {
  for (const name of Object.keys(body)) {
    const value = body[name]
    if (!Array.isArray(value)) continue
    if (LIST_NAME.test(name) || squash(name) === squash(subject)) return value
  }
  return undefined
}

/** Sets an envelope's counts to its list's length, and its paging fields to a single page. */
export function agreeWithList(body: JsonObject, shape: Shape, subject: string): void {
  // A body with an id is a resource, such as an order, and not an envelope.
  const list = 'id' in body ? undefined : findList(body, subject)
  if (!list) return
  const correction: Correction = (name, { type }) => {
    // A total that need not be an integer is money, unless the body is clearly a page.
    if (name === 'total' && type === 'number' && !hasPagingFields(shape)) return undefined
    if (COUNT_NAME.test(name)) return list.length
    if (/^has(more|next)/.test(name)) return false
    if (name === 'totalpages') return 1
    return undefined
  }
  correctProperties(body, shape, correction)
  for (const name of PAGING_OBJECTS) {
    if (isPlain(body[name])) correctProperties(body[name], shape.property(name), correction)
  }
}

/** Makes an error's body match its status code. Properties with examples of their own stay. */
export function agreeWithStatus(
  body: JsonObject,
  shape: Shape,
  statusCode: number,
  useExamples: boolean,
): void {
  const reason = reasonOf(statusCode) || undefined
  const correction: Correction = (name, property) => {
    const hasSample = SAMPLE_KEYWORDS.some((keyword) => property.get(keyword) !== undefined)
    if (useExamples && hasSample) return undefined
    if (STATUS_NAME.test(name)) {
      return property.type === 'string' ? reason?.toLowerCase().replaceAll(' ', '_') : statusCode
    }
    if (name === 'title') return reason
    if (name === 'type') return 'about:blank'
    if (name === 'success' || name === 'ok') return false
    return undefined
  }
  correctProperties(body, shape, correction)
  if (isPlain(body.error)) correctProperties(body.error, shape.property('error'), correction)
}
