import { isIdName, singular, squash } from '../json/names.ts'
import { remember } from '../json/values.ts'
import { coerce } from '../request/coerce.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import type { PathValue, Place } from './run.ts'

const spellings = new WeakMap<Shape, Map<string, string>>()

/** A shape's property names, whatever their case and punctuation. */
const propertiesOf = (shape: Shape): Map<string, string> =>
  remember(
    spellings,
    shape,
    () =>
      new Map(shape.propertyNames.map((name): [string, string] => [squash(name), name]).reverse()),
  )

function propertyFor(
  { name, resource, isLast }: PathValue,
  shape: Shape,
  isListItem: boolean,
): string | undefined {
  const find = (...wanted: string[]): string | undefined =>
    wanted.map((each) => propertiesOf(shape).get(each)).find(Boolean)
  const noun = squash(singular(resource))
  const isBare = squash(name) === 'id'
  const isId = isBare || isIdName(name)
  // In a list below /users/42, each item's `userId` is 42, but its own id and name are not the user's.
  if (isListItem)
    return isId && find('id') && squash(shape.name ?? '') !== noun
      ? find(isBare ? `${noun}id` : squash(name), `${noun}id`)
      : undefined
  const isItself = isLast || (noun !== '' && squash(shape.name ?? '').endsWith(noun))
  if (!isItself) return find(isBare ? `${noun}id` : squash(name), ...(isId ? [`${noun}id`] : []))
  return find(
    squash(name),
    ...(isId ? ['id', `${noun}id`] : []),
    squash(name).replace(noun, ''),
    ...(squash(name) === noun ? ['id', 'name'] : []),
  )
}

/** Properties that take their value from the request's path, where it is valid for them. */
export function valuesFromPath(
  shape: Shape,
  { pathValues = [], isListItem = false }: Place,
): Map<string, unknown> {
  const values = new Map<string, unknown>()
  for (const pathValue of pathValues) {
    const property = propertyFor(pathValue, shape, isListItem)
    const value =
      property === undefined ? undefined : coerce(pathValue.value, shape.property(property))
    if (property !== undefined && isValid(shape.property(property), value))
      values.set(property, value)
  }
  return values
}

/** Whether a property is what an envelope wraps, and so stands for the resource itself. */
export function isWrapped(shape: Shape, name: string, pathValues: readonly PathValue[]): boolean {
  if (/^(data|results?|items?|payload|value|content|records?|response)$/i.test(name)) return true
  if (propertiesOf(shape).has('id')) return false
  return (
    shape.property(name).type === 'array' ||
    shape.propertyNames.length === 1 ||
    pathValues.some((pathValue) => squash(singular(pathValue.resource)) === squash(name))
  )
}
