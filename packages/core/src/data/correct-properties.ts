import { squash } from '../json/names.ts'
import type { JsonObject } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'

/** The value that a property should have, or undefined to leave it. The name is squashed. */
export type Correction = (name: string, property: Shape) => unknown

/** Overwrites properties, except where they have an `x-faker` or the new value is invalid. */
export function correctProperties(object: JsonObject, shape: Shape, correction: Correction): void {
  for (const name of Object.keys(object)) {
    const property = shape.property(name)
    if (property.get('x-faker') !== undefined) continue
    const value = correction(squash(name), property)
    if (value !== undefined && isValid(property, value)) object[name] = value
  }
}
