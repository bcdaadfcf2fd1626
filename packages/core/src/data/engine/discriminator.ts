import { tryParseJson } from '../../json/text.ts'
import { asArray, type JsonObject } from '../../json/values.ts'
import { discriminatorOf, nameOfRef } from '../../schema/dialect.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { implicitTags, mappedSchema, mappedTags, schemasExtending } from '../../schema/tags.ts'
import { isValid } from '../../schema/validate.ts'
import { follow } from '../../spec/refs.ts'

const MAX_SUBTYPES = 12

/** Whether a more specific part of the shape combines `part` with others through `allOf`. */
export function isExtended(shape: Shape, part: JsonObject): boolean {
  const laterParts = shape.parts.slice(shape.parts.indexOf(part) + 1)
  return laterParts.some((later) => asArray(later.allOf).length > 1)
}

/** The variants of a base schema that has a discriminator and no `oneOf`. */
export function listSubtypes(shape: Shape): unknown[] {
  const { spec, parts } = shape
  const base = parts.findLast(
    (part) => part.properties !== undefined || part.discriminator !== undefined,
  )
  if (!base || base.oneOf || base.anyOf) return []
  const discriminator = discriminatorOf(base)
  if (!discriminator) return []

  const mappingValues = Object.values(discriminator.mapping)
  const children = mappingValues.length > 0 ? [] : schemasExtending(spec, base)
  const isPart = (schema: unknown): boolean =>
    parts.includes(follow(spec, schema).value as JsonObject)
  // `base` is also found for a subtype that adds no properties, which needs no further choice.
  if (isExtended(shape, base) || children.some(isPart)) return []

  const mapped = mappingValues
    .slice(0, MAX_SUBTYPES)
    .map((target) => mappedSchema(spec, target))
    .filter((schema) => follow(spec, schema).value && !isPart(schema))
  return mapped.length > 0 ? mapped : children.slice(0, MAX_SUBTYPES)
}

/** The values that could identify the shape's variant, best first. */
function candidateTags(shape: Shape, mapping: JsonObject): unknown[] {
  const allOfMembers = shape.parts.flatMap((part) => asArray(part.allOf))
  const references = [...shape.roots, ...allOfMembers].filter(nameOfRef)
  // The last root is the variant that was chosen last, and so the most specific.
  const roots = references.filter((reference) => shape.roots.includes(reference)).reverse()
  const candidates = [
    ...[...roots, ...references].flatMap((variant) => mappedTags(shape.spec, mapping, variant)),
    ...implicitTags(shape),
  ]
  // A mapping's keys are text, also where the property is a number or a boolean.
  return candidates.flatMap((tag) => [tag, tryParseJson(tag) ?? tag])
}

function readTags(shape: Shape): Map<string, unknown> {
  const tags = new Map<string, unknown>()
  const discriminators = shape.parts.flatMap((part) => discriminatorOf(part) ?? [])
  for (const { propertyName, mapping } of discriminators) {
    const property = shape.property(propertyName)
    if (property.isNever) continue
    const tag = candidateTags(shape, mapping).find((candidate) => isValid(property, candidate))
    if (tag !== undefined) tags.set(propertyName, tag)
  }
  return tags
}

/** The value of each discriminator property, for a shape whose variant is chosen. */
export const getTags = perShape(readTags)
