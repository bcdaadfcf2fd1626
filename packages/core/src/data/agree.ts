import { reasonOf } from '../http/status.ts'
import { squash } from '../json/names.ts'
import { isPlain, type JsonObject } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'

const LISTS = /^(data|items|results|records|entries|values?|content|list|rows|hits|elements)$/

/** Sets the fields for which `wanted` has a value, where their schemas allow it. */
function setFields(
  holder: JsonObject,
  shape: Shape,
  wanted: (name: string, property: Shape) => unknown,
): void {
  for (const name of Object.keys(holder)) {
    const property = shape.property(name)
    const value = property.get('x-faker') === undefined ? wanted(squash(name), property) : undefined
    if (value !== undefined && isValid(property, value)) holder[name] = value
  }
}

/** The count in an envelope is its list's length, and its page is the only one. */
export function agreeWithList(body: JsonObject, shape: Shape, subject: string): void {
  const list = Object.entries(body).find(
    ([name, value]) =>
      Array.isArray(value) && (LISTS.test(name) || squash(name) === squash(subject)),
  )?.[1]
  // With an id it is a thing, such as an order, and its total is money.
  if (!Array.isArray(list) || 'id' in body) return
  const wanted = (name: string, { type }: Shape): unknown => {
    if (/^(total(count|items|results|elements|records)?|count)$/.test(name))
      return type === 'number' && name === 'total' ? undefined : list.length
    return /^has(more|next)/.test(name) ? false : name === 'totalpages' ? 1 : undefined
  }
  setFields(body, shape, wanted)
  for (const name of ['meta', 'pagination', 'page'])
    if (isPlain(body[name])) setFields(body[name], shape.property(name), wanted)
}

/** An error's body tells of the status that it is sent with, unless the schema has examples of its own. */
export function agreeWithStatus(
  body: JsonObject,
  shape: Shape,
  statusCode: number,
  useExamples: boolean,
): void {
  const reason = reasonOf(statusCode) || undefined
  const wanted = (name: string, property: Shape): unknown => {
    if (
      useExamples &&
      ['example', 'examples', 'default'].some((keyword) => property.get(keyword) !== undefined)
    )
      return undefined
    if (/^(status|statuscode|httpstatus|code)$/.test(name))
      return property.type === 'string' ? reason?.toLowerCase().replaceAll(' ', '_') : statusCode
    return name === 'title'
      ? reason
      : name === 'type'
        ? 'about:blank'
        : /^(success|ok)$/.test(name)
          ? false
          : undefined
  }
  setFields(body, shape, wanted)
  if (isPlain(body.error)) setFields(body.error, shape.property('error'), wanted)
}
