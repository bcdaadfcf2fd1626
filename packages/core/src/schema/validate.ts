import { type OutputUnit, validate } from '@cfworker/json-schema'
import { decodePercent, joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import { remember } from '../json/values.ts'
import type { Spec } from '../spec/spec.ts'
import { type FormatChecks, withFormats, withoutPrefix } from './formats.ts'
import { type Direction, JsonSchemas, withoutBigInts } from './json-schema.ts'
import type { Shape } from './shape.ts'

export interface SchemaError {
  keyword: string
  instancePath: string
  message: string
}

const converters = new WeakMap<Spec, Map<Direction, JsonSchemas>>()

function run(
  shape: Shape,
  value: unknown,
  direction: Direction,
  firstOnly: boolean,
  formats?: FormatChecks,
) {
  const byDirection = remember(converters, shape.spec, () => new Map<Direction, JsonSchemas>())
  const schemas = remember(byDirection, direction, () => new JsonSchemas(shape.spec, direction))
  const check = (instance: unknown) =>
    validate(instance, schemas.reference(shape), '2020-12', schemas.lookup, firstOnly)
  return withFormats(formats, () => {
    try {
      return check(value)
    } catch (error) {
      // Bigints, undefined and broken surrogates are rare, so they are dealt with only when one is met.
      if (!/are not supported|URI malformed|malformed URI/.test(String(error))) throw error
      const text = JSON.stringify(withoutBigInts(value)) ?? 'null'
      return check(JSON.parse(text.replace(/(?<!\\)\\ud[89a-f]../g, '\uFFFD')))
    }
  })
}

export const isValid = (
  shape: Shape,
  value: unknown,
  direction: Direction = 'generated',
): boolean => run(shape, value, direction, true).valid

/** Keywords whose error only says that something below them failed. */
const WRAPPERS = new Set([
  ...[
    '$ref',
    'allOf',
    'if',
    'properties',
    'patternProperties',
    'additionalProperties',
    'unevaluatedProperties',
  ],
  ...['items', 'prefixItems', 'unevaluatedItems', 'dependentSchemas'],
])
const MAX_ERRORS = 100

function toError({ keyword, instanceLocation, error }: OutputUnit, root: unknown): SchemaError {
  const instancePath = decodePercent(instanceLocation.slice(1))
  const value = valueAt(root, splitPointer(instancePath))
  const at = (message: string, name = keyword): SchemaError => ({
    keyword: name,
    instancePath,
    message,
  })
  if (keyword === 'false')
    return at(
      'is not allowed by the schema',
      Array.isArray(valueAt(root, splitPointer(instancePath).slice(0, -1)))
        ? 'items'
        : 'additionalProperties',
    )
  if (keyword === 'enum' && error.endsWith(' [].'))
    return at('is writeOnly, so it has no place in a response', 'writeOnly')
  if (keyword === 'required')
    return at(`must have required property '${/"(.*)"/s.exec(error)?.[1]}'`)
  const found = `found ${preview(value, 60)}`
  if (keyword === 'type')
    return at(`must be ${/Expected "(.*)"/.exec(error)?.[1]?.replaceAll('", "', ' or ')}; ${found}`)
  if (keyword === 'enum')
    return at(`must be one of ${error.slice(error.indexOf('['), -1).slice(0, 300)}; ${found}`)
  const text = withoutPrefix(error)
    .replace(/^(Instance|String|Array) /, '')
    .replace(/\.$/, '')
    .replace(/ {2}/, ' ')
  return at(typeof value === 'string' ? `${text}; ${found}` : text)
}

export function schemaErrors(
  shape: Shape,
  value: unknown,
  direction: Direction,
  formats?: FormatChecks,
): SchemaError[] {
  const errors = new Map<string, SchemaError>()
  let union: OutputUnit | undefined
  for (const unit of run(shape, value, direction, false, formats).errors) {
    // Why each branch failed is noise beside the fact that none fits.
    const isInUnion =
      union &&
      (unit.keywordLocation.startsWith(`${union.keywordLocation}/`) ||
        (unit.keyword === 'false' && unit.instanceLocation.startsWith(union.instanceLocation)))
    if (isInUnion) continue
    union = /^(oneOf|anyOf|contains|propertyNames)$/.test(unit.keyword) ? unit : undefined
    if (WRAPPERS.has(unit.keyword)) continue
    const error = toError(unit, value)
    errors.set(joinPointer(error.instancePath, error.message), error)
    if (errors.size === MAX_ERRORS) break
  }
  return [...errors.values()]
}
