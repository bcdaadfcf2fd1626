import { asObject, getOwn, isPlain, setOwn, withoutKeys } from '../../json/values.ts'
import { chooseVariant, excludes, findClosestVariant, namesNull } from '../../model/fields.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'

/**
 * Whether a null that was sent is a value to keep. Otherwise it asks for the field to be removed.
 */
export function keepsNull(shape: Shape, isMergePatch = false): boolean {
  return isMergePatch ? namesNull(shape) : isValid(shape, null, 'response')
}

/**
 * `patch` merged into `base`, as RFC 7396 has it, except that a required field is never removed.
 */
export function mergePatch(
  base: unknown,
  patch: unknown,
  declared: Shape,
  isMergePatch?: boolean,
): unknown {
  if (!isPlain(patch)) return patch
  const ofBoth = findClosestVariant(declared, { ...asObject(base), ...patch })
  const isRefused = Object.keys(patch).some((name) => ofBoth.property(name).isNever)
  const after = isRefused ? findClosestVariant(declared, patch) : ofBoth
  const before = isPlain(base) ? findClosestVariant(declared, base) : after
  // An object that becomes another variant loses the fields of the old one.
  const outdated = before.propertyNames.filter((name) => !after.declares(name))
  const merged = withoutKeys(asObject(base), excludes(before, patch) ? outdated : [])
  const shape = chooseVariant(declared, { ...merged, ...patch })
  for (const [name, value] of Object.entries(patch)) {
    const property = shape.property(name)
    if (value !== null || keepsNull(property, isMergePatch)) {
      setOwn(merged, name, mergePatch(getOwn(merged, name), value, property, isMergePatch))
    } else if (!shape.required.has(name)) {
      delete merged[name]
    }
  }
  return merged
}
