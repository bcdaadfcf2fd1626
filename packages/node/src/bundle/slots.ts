import type { Kind } from './components.ts'

/** What a place in a document holds: one object of a kind, or a map or list of them. */
export interface Slot {
  kind: Kind
  isMany: boolean
}

const ONE: [Kind, string[]][] = [
  ['requestBodies', ['requestBody']],
  ['schemas', ['schema', 'itemSchema', 'contentSchema', 'not', 'if', 'then', 'else']],
  ['schemas', ['items', 'additionalItems', 'unevaluatedItems', 'contains']],
  ['schemas', ['additionalProperties', 'unevaluatedProperties', 'propertyNames']],
]
const MANY: [Kind, string[]][] = [
  ['schemas', ['schemas', 'definitions', '$defs', 'allOf', 'anyOf', 'oneOf', 'prefixItems']],
  ['schemas', ['properties', 'patternProperties', 'dependentSchemas']],
  ['responses', ['responses']],
  ['parameters', ['parameters']],
  ['examples', ['examples']],
  ['requestBodies', ['requestBodies']],
  ['headers', ['headers']],
  ['securitySchemes', ['securitySchemes']],
  ['links', ['links']],
  ['callbacks', ['callbacks']],
]

const listSlots = (rows: [Kind, string[]][], isMany: boolean): [string, Slot][] =>
  rows.flatMap(([kind, keys]) => keys.map((key): [string, Slot] => [key, { kind, isMany }]))

/** The slot under each keyword of OpenAPI and JSON Schema that holds reusable objects. */
export const SLOTS = new Map([...listSlots(ONE, false), ...listSlots(MANY, true)])
