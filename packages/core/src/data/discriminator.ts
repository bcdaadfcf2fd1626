import { joinPointer } from '../json/pointer.ts'
import { asArray, asObject, asString, type JsonObject, remember } from '../json/values.ts'
import { discriminatorOf, mappedSchema, mappedTags, nameOfRef } from '../schema/dialect.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { follow } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'

const MAX_SUBTYPES = 12
const subtypeIndexes = new WeakMap<Spec, Map<unknown, JsonObject[]>>()

/** Named schemas, by the schema that they extend through `allOf`. */
function subtypeIndex(spec: Spec): Map<unknown, JsonObject[]> {
  return remember(subtypeIndexes, spec, () => {
    const index = new Map<unknown, JsonObject[]>()
    for (const base of ['#/components/schemas', '#/definitions']) {
      for (const [name, schema] of Object.entries(asObject(follow(spec, { $ref: base }).value))) {
        for (const member of asArray(asObject(schema).allOf)) {
          remember(index, follow(spec, member).value, () => []).push({
            $ref: joinPointer(base, name),
          })
        }
      }
    }
    return index
  })
}

/** The variants of a base schema that has a discriminator and no `oneOf`. */
export function subtypesOf(shape: Shape): unknown[] {
  const base = shape.parts.findLast(
    (part) => part.properties !== undefined || part.discriminator !== undefined,
  )
  const discriminator = base && !base.oneOf && !base.anyOf ? discriminatorOf(base) : undefined
  if (!discriminator) return []
  const children =
    Object.keys(discriminator.mapping).length > 0 ? [] : (subtypeIndex(shape.spec).get(base) ?? [])
  const isPart = (schema: unknown): boolean =>
    shape.parts.includes(follow(shape.spec, schema).value as JsonObject)
  // A child that adds no property of its own still ends with its base's.
  if (
    shape.parts
      .slice(shape.parts.indexOf(base as JsonObject) + 1)
      .some((part) => asArray(part.allOf).length > 1) ||
    children.some(isPart)
  )
    return []
  const mapped = Object.values(discriminator.mapping)
    .slice(0, MAX_SUBTYPES)
    .map(mappedSchema)
    .filter((schema) => follow(shape.spec, schema).value && !isPart(schema))
  return mapped.length > 0 ? mapped : children.slice(0, MAX_SUBTYPES)
}

const known = new WeakMap<Shape, Map<string, unknown>>()

/** The discriminator properties of a shape whose variant is chosen, with the values that name it. */
export function tagsOf(shape: Shape): Map<string, unknown> {
  return remember(known, shape, () => {
    const tags = new Map<string, unknown>()
    for (const { propertyName, mapping } of shape.parts.flatMap(
      (part) => discriminatorOf(part) ?? [],
    )) {
      const named = [...shape.roots, ...shape.parts.flatMap((part) => asArray(part.allOf))].filter(
        nameOfRef,
      )
      const variants = [...named.filter((each) => shape.roots.includes(each)).reverse(), ...named]
      const candidates = [
        ...variants.flatMap((variant) => mappedTags(shape.spec, mapping, variant)),
        asString(shape.get('x-ms-discriminator-value') ?? shape.get('x-discriminator-value')),
        shape.name,
      ]
      const property = shape.property(propertyName)
      const tag = candidates.find(
        (each) => each !== undefined && !property.isNever && isValid(property, each),
      )
      if (tag !== undefined) tags.set(propertyName, tag)
    }
    return tags
  })
}
