import { kindOf } from '../http/media-type.ts'
import { asObject, asString, getOwn, type JsonObject, mapValues, setOwn } from '../json/values.ts'
import { branchesOf, branchOfType } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { Spec } from '../spec/spec.ts'
import { coerce, firstValid } from './coerce.ts'
import { pickField, takes, takesLeftOvers } from './fields.ts'
import { nest } from './nest.ts'
import type { Pair } from './pairs.ts'
import { type Serialisation, serialisationOf } from './styles.ts'

/** How a form's field is written, by its Encoding Object. */
function fieldOf(form: Shape, name: string, encoding: JsonObject): Serialisation {
  const shape = form.property(name)
  const field = serialisationOf(form.spec, name, 'query', encoding, shape)
  if (encoding.style !== undefined || encoding.explode !== undefined) return field
  const isJson = kindOf(asString(encoding.contentType)?.split(',')[0] ?? '') === 'json'
  // Without a style, a list has a pair for each item and an object is JSON or has brackets.
  const isObject = branchOfType(shape, 'object') !== undefined
  return { ...field, isJson: isJson || isObject }
}

/** The fields in the order in which they were sent. */
function inOrderOf(pairs: readonly Pair[], values: JsonObject): JsonObject {
  const ordered: JsonObject = {}
  for (const { name } of pairs) {
    for (const key of [name, name.replace(/[[.].*/s, '')]) {
      if (Object.hasOwn(values, key)) setOwn(ordered, key, values[key])
    }
  }
  for (const key of Object.keys(values)) setOwn(ordered, key, values[key])
  return ordered
}

function decodeBranch(pairs: readonly Pair[], form: Shape, encodings: unknown): JsonObject {
  const names = new Set([...form.propertyNames, ...Object.keys(asObject(encodings))])
  const fields = [...names].map((name) => fieldOf(form, name, asObject(getOwn(encodings, name))))
  const leftOver = new Set(pairs.filter((pair) => !fields.some((field) => takes(field, pair))))
  const rest = fields.some(takesLeftOvers) ? {} : nest([...leftOver], form)
  const values = mapValues(rest, (value, name) => coerce(value, form.property(name)))
  for (const field of fields) {
    const reading = pickField(pairs, field, fields, (pair) => leftOver.has(pair))
    if (reading) setOwn(values, field.name, reading.value)
  }
  return inOrderOf(pairs, values)
}

/** A form's fields, in the types and styles that a Media Type Object declares. */
export function decodeForm(spec: Spec, pairs: readonly Pair[], media: JsonObject): JsonObject {
  const shape = shapeOf(spec, media.schema)
  const readings = branchesOf(shape).map((branch) => decodeBranch(pairs, branch, media.encoding))
  return firstValid(readings, shape) as JsonObject
}
