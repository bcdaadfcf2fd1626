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

function runValidator(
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
      // The validator throws on bigints, undefined and lone surrogates. They are rare, so a value
      // is cleaned of them only after it has thrown.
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
): boolean => runValidator(shape, value, direction, true).valid

/** Keywords whose error only says that something below them failed. */
const WRAPPER_KEYWORDS = new Set([
  '$ref',
  'allOf',
  'if',
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'items',
  'prefixItems',
  'unevaluatedItems',
  'dependentSchemas',
])
/** Keywords that try several branches or items. Why each one failed is not reported. */
const SUMMARY_KEYWORDS = new Set(['oneOf', 'anyOf', 'contains', 'propertyNames'])
const MAX_ERRORS = 100

function toError({ keyword, instanceLocation, error }: OutputUnit, root: unknown): SchemaError {
  const instancePath = decodePercent(instanceLocation.slice(1))
  const keys = splitPointer(instancePath)
  const value = valueAt(root, keys)
  const at = (message: string, name = keyword): SchemaError => ({
    keyword: name,
    instancePath,
    message,
  })
  if (keyword === 'false') {
    const isItem = Array.isArray(valueAt(root, keys.slice(0, -1)))
    return at('is not allowed by the schema', isItem ? 'items' : 'additionalProperties')
  }
  // The empty enum is how JsonSchemas writes a writeOnly property.
  if (keyword === 'enum' && error.endsWith(' [].')) {
    return at('is writeOnly, so it has no place in a response', 'writeOnly')
  }
  if (keyword === 'required') {
    return at(`must have required property '${/"(.*)"/s.exec(error)?.[1]}'`)
  }
  const found = `found ${preview(value, 60)}`
  if (keyword === 'type') {
    return at(`must be ${/Expected "(.*)"/.exec(error)?.[1]?.replaceAll('", "', ' or ')}; ${found}`)
  }
  if (keyword === 'enum') {
    return at(`must be one of ${error.slice(error.indexOf('['), -1).slice(0, 300)}; ${found}`)
  }
  const text = withoutPrefix(error)
    .replace(/^(Instance|String|Array) /, '')
    .replace(/\.$/, '')
    .replace(/ {2}/, ' ')
  return at(typeof value === 'string' ? `${text}; ${found}` : text)
}

function isDetailOf(summary: OutputUnit, unit: OutputUnit): boolean {
  if (unit.keywordLocation.startsWith(`${summary.keywordLocation}/`)) return true
  return unit.keyword === 'false' && unit.instanceLocation.startsWith(summary.instanceLocation)
}

/** Why a value does not fit a shape, in words for users and without repeats. */
export function schemaErrors(
  shape: Shape,
  value: unknown,
  direction: Direction,
  formats?: FormatChecks,
): SchemaError[] {
  const errors = new Map<string, SchemaError>()
  let summary: OutputUnit | undefined
  for (const unit of runValidator(shape, value, direction, false, formats).errors) {
    if (summary && isDetailOf(summary, unit)) continue
    summary = SUMMARY_KEYWORDS.has(unit.keyword) ? unit : undefined
    if (WRAPPER_KEYWORDS.has(unit.keyword)) continue
    const error = toError(unit, value)
    errors.set(joinPointer(error.instancePath, error.message), error)
    if (errors.size === MAX_ERRORS) break
  }
  return [...errors.values()]
}
