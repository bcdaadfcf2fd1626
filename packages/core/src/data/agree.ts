import { squash } from '../json/names.ts'
import { isPlain, type JsonObject } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { type Correction, correctProperties } from './correct-properties.ts'
import { hasPagingFields } from './page-shape.ts'

export const LIST_NAME =
  /^(data|items|results|records|entries|values?|content|list|rows|hits|elements)$/
const COUNT_NAME = /^(total(count|items|results|elements|records)?|count)$/
const PAGING_OBJECTS = ['meta', 'pagination', 'page']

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
