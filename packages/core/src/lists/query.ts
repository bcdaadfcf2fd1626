import { squash } from '../json/names.ts'
import { isEqual } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { mainBranch, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { OperationNode, Parameter } from '../spec/operation.ts'
import { lastWordOf, templateOf } from '../spec/path-template.ts'
import { isRange } from './filter-operators.ts'
import type { Filter } from './filters.ts'
import { toFilters } from './filters.ts'
import { ItemFields } from './item-fields.ts'
import type { Paging } from './paging.ts'
import { readPaging } from './paging.ts'
import { isSent, readParameters } from './parameters.ts'
import { isSearchParameter, searchWords } from './search.ts'
import type { SortKey } from './sort.ts'
import { isSortParameter, readSort } from './sort.ts'

/** What a request asks of a list. */
export interface ListQuery {
  fields: ItemFields
  filters: Filter[]
  search: string[]
  sort: SortKey[]
  paging: Paging
  /** Parameters that only choose among the same items, so they must not change generated data. */
  viewParameters: Set<Parameter>
  /** Absent where there is no request, as for `api.mockResponse`. */
  url: URL | undefined
}

export interface ListSchema {
  /** The whole body, and the property names that lead to the list in it. */
  body: Shape
  keys: readonly string[]
  /** Every schema that describes the items. */
  items: Shape[]
}

/** The envelope's property names, one level down too. */
function listEnvelopeKeys({ body, keys }: ListSchema): string[] {
  if (keys.length === 0) return []
  const envelope = mainBranch(body)
  return envelope.propertyNames
    .flatMap((name) => [name, ...mainBranch(envelope.property(name)).propertyNames])
    .map(squash)
}

/** A range of ids is a way to page, so it selects from the same items. */
export function isRangeOfIds({ field, operator }: Filter, fields: ItemFields): boolean {
  return isRange(operator) && isEqual(field.keys, fields.id?.keys)
}

/** Gives each parameter the first role that fits: paging, sort, search or filter. */
export function readListQuery(
  node: OperationNode,
  request: DecodedRequest | undefined,
  schema: ListSchema,
): ListQuery {
  const fields = new ItemFields(schema.items, lastWordOf(templateOf(node)))
  const all = readParameters(node, request)
  const maxItems = shapeAt(schema.body, schema.keys).range('Items')[1]
  const paging = readPaging(all, {
    isItemField: (name) => fields.exact(name) !== undefined,
    envelopeKeys: listEnvelopeKeys(schema),
    maxItems,
  })
  // With no request there is no URL for a next page, so a default page size does not apply.
  if (!request && maxItems === Infinity) paging.limit = undefined
  const ofPaging = Object.values(paging.parameters)
  const others = all.filter((parameter) => !parameter.isInBody && !ofPaging.includes(parameter))
  const ofSort = others.filter((parameter) => isSortParameter(parameter, fields))
  const sent = others.filter((parameter) => isSent(parameter) && !ofSort.includes(parameter))
  const ofSearch = sent.filter((parameter) => isSearchParameter(parameter, fields))
  const filters: Filter[] = []
  const ofView = [...ofPaging, ...ofSort]
  for (const parameter of sent.filter((each) => !ofSearch.includes(each))) {
    const own = toFilters(parameter, fields)
    filters.push(...own)
    if (own.some((filter) => filter.isCatchAll || isRangeOfIds(filter, fields)))
      ofView.push(parameter)
  }
  return {
    fields,
    filters,
    search: ofSearch.flatMap(({ values }) => values.flatMap(searchWords)),
    sort: readSort(ofSort, fields),
    paging,
    viewParameters: new Set(ofView.flatMap(({ declaredBy }) => declaredBy ?? [])),
    url: request?.url,
  }
}

/** The same query for a list that is sent whole. */
export function withoutSelection(query: ListQuery): ListQuery {
  const paging = { ...query.paging, parameters: {}, limit: undefined }
  return { ...query, filters: [], search: [], sort: [], paging }
}
