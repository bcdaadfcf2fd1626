import { decodePercent, valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { asObject, getOwn } from '../../json/values.ts'
import { findSelfLink } from '../../model/keys.ts'
import { findRoute } from '../../model/routes.ts'
import { firstBranch, hasFlag, mainBranch } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { parameterNames, templateOf } from '../../spec/path-template.ts'
import type { Row, Table } from '../tables/table.ts'
import { readTexts } from '../tables/table.ts'

/**
 * The path at which a row can be read. Undefined where no route has just its table's parameters.
 */
export function pathOfRow({ entity, scope }: Table, row: Row): string | undefined {
  for (const { resource, key } of entity.collections) {
    const reader = resource && findRoute(resource.group.onItem, 'GET')
    const template = reader ? templateOf(reader.node) : ''
    const values = [...scope, ...readTexts(row.item, key)]
    if (!reader || parameterNames(template).length !== values.length) continue
    return template.replace(/\{[^{}]*\}/g, () => encodeURIComponent(values.shift() ?? ''))
  }
  return undefined
}

/** The row that a URL leads to, under any origin and base path. */
export function rowAtUrl(table: Table, key: string[], url: string): Row | undefined {
  const bare = url.replace(/\/$/, '')
  const [row] = table.find(key, decodePercent(bare.slice(bare.lastIndexOf('/') + 1)))
  const path = row && pathOfRow(table, row)
  return path && bare.endsWith(path.replace(/\/$/, '')) ? row : undefined
}

/** A path as a field holds it: without the origin where its format is that of a reference. */
export function toFieldUrl(path: string, field: Shape, baseUrl: string): string {
  const isRelative = toText(firstBranch(field).get('format')).endsWith('-reference')
  return (isRelative ? withoutOrigin(baseUrl) : baseUrl) + path
}

const withoutOrigin = (url: string): string => url.replace(/^[a-z]+:\/\/[^/]*/, '')

/** A view whose link to itself, if it has one, leads to the item in the mock. */
export function withSelfLink(
  view: JsonObject,
  shape: Shape,
  baseUrl: string,
  table: Table,
  row: Row,
): JsonObject {
  const keys = findSelfLink(shape)
  const path = keys && pathOfRow(table, row)
  if (!keys || path === undefined) return view
  const [name = '', ...inside] = keys
  const property = shape.property(name)
  const isHal = name === '_links'
  // A `href` that a client may write is the item's content, as in a bookmark.
  if (name === 'href' && !hasFlag(property, 'readOnly')) return view
  // JSON-LD's `@id` has to equal the references to it.
  const isRelative = name === '@id' && property.get('format') === undefined
  const href = toFieldUrl(path, property, isRelative ? withoutOrigin(baseUrl) : baseUrl)
  // The names in a generated map of links mean nothing.
  const others = mainBranch(property).propertyNames.length > 0 ? getOwn(view, name) : {}
  const link = { ...asObject(valueAt(others, inside)), href }
  const forms = (isHal ? [link, href, [link]] : [href, link]).map((form) =>
    inside.length === 0 ? form : withValueAt(others, inside, form),
  )
  const value = forms.find((form) => isValid(property, form))
  return value === undefined ? view : { ...view, [name]: value }
}
