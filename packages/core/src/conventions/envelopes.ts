import { squash } from '../json/names.ts'

// What APIs call the parts of the object that they put around an item or a list.

/**
 * - `wrapper`: holds the item or the list, even beside an id, which is then the request's.
 * - `bareWrapper`: the same, but only in an object without an id. An item may have such a field.
 * - `list`: holds a list, and never one item.
 * - `outcome`: tells how the request went. The item may have a field of the same name.
 * - `beside`: anything else that is no part of the item.
 */
type Part = 'wrapper' | 'bareWrapper' | 'list' | 'outcome' | 'beside'

/** In lower case, without punctuation. */
export const ENVELOPE_NAMES: Record<Part, string[]> = {
  wrapper: ['data', 'result', 'results', 'items', 'value', 'content'],
  bareWrapper: [
    'item',
    'record',
    'records',
    'values',
    'payload',
    'response',
    'resource',
    'body',
    'node',
  ],
  list: [
    ...['entry', 'entries', 'list', 'rows', 'hits', 'elements', 'edges', 'nodes', 'docs'],
    ...['objects', 'resources', 'member', 'members', 'hydramember', 'hydramembers'],
  ],
  outcome: ['status', 'code', 'message', 'msg', 'success', 'ok'],
  beside: [
    ...['error', 'errors', 'warnings', 'meta', 'link', 'links', 'included', 'requestid'],
    ...['cursor', 'sort', 'facets', 'aggregations', 'filters'],
  ],
}

const PARTS = new Map(
  Object.entries(ENVELOPE_NAMES).flatMap(([part, names]) =>
    names.map((name) => [name, part as Part]),
  ),
)

const findPart = (name: string): Part | undefined => PARTS.get(squash(name))

/** Whether a property holds what its object wraps. An object with an id is a resource. */
export function isWrapperName(name: string, isInResource = false): boolean {
  const part = findPart(name)
  return part === 'wrapper' || (part === 'bareWrapper' && !isInResource)
}

/** Whether a list of this name is usually the one that its envelope is for. */
export const isListName = (name: string): boolean =>
  isWrapperName(name) || findPart(name) === 'list'

export const isOutcomeName = (name: string): boolean => findPart(name) === 'outcome'

export const isSideName = (name: string): boolean => findPart(name) === 'beside'

/** Objects in which an item keeps its fields, as in JSON:API. A client may name those without. */
export const FIELD_HOLDERS = ['attributes', 'properties', 'fields']
