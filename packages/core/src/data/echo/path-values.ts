import { isWrapperName } from '../../conventions/envelopes.ts'
import { isIdName, singular, squash } from '../../json/names.ts'
import { coerce } from '../../request/coerce.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import type { PathValue, Place } from '../engine/run.ts'

/** A shape's property names by their squashed form. Of two that squash alike, the first wins. */
const namesBySquashed = perShape(
  (shape) => new Map(shape.propertyNames.toReversed().map((name) => [squash(name), name])),
)

/** The squashed names of the properties that could hold a path value, best first. */
function candidateNames(pathValue: PathValue, shape: Shape, isListItem: boolean): string[] {
  const parameter = squash(pathValue.name)
  const schemaName = squash(shape.name ?? '')
  // For `/users/{id}`, the noun is `user`, and other resources refer to it by `userid`.
  const noun = squash(singular(pathValue.resource))
  const nounId = `${noun}id`
  const referenceName = parameter === 'id' ? nounId : parameter
  const isId = parameter === 'id' || isIdName(pathValue.name)

  if (isListItem) {
    // In a list below /users/42, each item's `userId` is 42, but its id and name are its own.
    const isOtherResource = namesBySquashed(shape).has('id') && schemaName !== noun
    return isId && isOtherResource ? [referenceName, nounId] : []
  }
  const isSameResource = pathValue.isLast || (noun !== '' && schemaName.endsWith(noun))
  if (!isSameResource) return isId ? [referenceName, nounId] : [referenceName]

  const names = [parameter]
  if (isId) names.push('id', nounId)
  // `{userName}` can be the user's `name`, and `{user}` its `id` or `name`.
  names.push(parameter.replace(noun, ''))
  if (parameter === noun) names.push('id', 'name')
  return names
}

/** Properties that take their value from the request's path, where it is valid for them. */
export function valuesFromPath(
  shape: Shape,
  { pathValues = [], isListItem = false }: Pick<Place, 'pathValues' | 'isListItem'>,
): Map<string, unknown> {
  const values = new Map<string, unknown>()
  for (const pathValue of pathValues) {
    const name = candidateNames(pathValue, shape, isListItem)
      .map((candidate) => namesBySquashed(shape).get(candidate))
      .find(Boolean)
    if (name === undefined) continue
    const property = shape.property(name)
    const value = coerce(pathValue.value, property)
    if (isValid(property, value)) values.set(name, value)
  }
  return values
}

/** Whether `shape` is an envelope, and its property `name` holds the requested resource. */
export function holdsResource(
  shape: Shape,
  name: string,
  { pathValues = [], depth, name: ownName }: Place,
): boolean {
  const hasId = namesBySquashed(shape).has('id')
  const isResource = hasId || (depth > 0 && !isWrapperName(ownName))
  if (isWrapperName(name, isResource)) return true
  if (hasId) return false
  return (
    shape.property(name).type === 'array' ||
    shape.propertyNames.length === 1 ||
    pathValues.some((pathValue) => squash(singular(pathValue.resource)) === squash(name))
  )
}
