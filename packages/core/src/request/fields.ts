import { branchesOf, branchOfType } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { continuesName, isStructured, nest, nestUnder } from './nest.ts'
import type { Pair } from './pairs.ts'
import { bestReading, formsOf, type Reading, type Serialisation, splitText } from './styles.ts'

// Picks the value of a query parameter, a cookie or a form's field out of all the pairs.

/** Whether a pair's name is `name`, or leads into a value of that name. */
function isUnder(pair: Pair, name: string, shape: Shape): boolean {
  if (!pair.name.startsWith(name)) return false
  return pair.name === name || continuesName(pair.name.slice(name.length), shape)
}

/** An exploded object is sent as one pair for each property, without its own name. */
export const isFlatObject = ({ shape, style, explode, isJson }: Serialisation): boolean =>
  explode && !isJson && style !== 'deepObject' && branchOfType(shape, 'object') !== undefined

const isProperty = (pair: Pair, { shape }: Serialisation): boolean =>
  branchesOf(shape).some((branch) =>
    branch.propertyNames.some((name) => isUnder(pair, name, branch.property(name))),
  )

/** Whether a field takes a pair by its own name, or by that of a property. */
export const takes = (field: Serialisation, pair: Pair): boolean =>
  isUnder(pair, field.name, field.shape) || (isFlatObject(field) && isProperty(pair, field))

/** A flat object without fixed properties takes the pairs that no other field does. */
export function takesLeftOvers(field: Serialisation): boolean {
  const object = isFlatObject(field) && branchOfType(field.shape, 'object')
  if (!object) return false
  if (object.get('patternProperties') !== undefined) return true
  return Boolean(object.get('additionalProperties') ?? object.propertyNames.length === 0)
}

/** The ways to read the pairs that have the field's own name. */
function splitsByName(
  pairs: readonly Pair[],
  field: Serialisation,
  others: readonly Serialisation[],
): unknown[] {
  const { name, shape, explode } = field
  const isStructure = isStructured(shape)
  // `page[size]` may be declared beside `page`.
  const isOfOtherField = (pair: Pair): boolean =>
    others.some(
      (other) => other.name.length > name.length && isUnder(pair, other.name, other.shape),
    )
  const own = pairs.filter(
    (pair) =>
      isUnder(pair, name, shape) && (pair.name === name || isStructure || !isOfOtherField(pair)),
  )
  const [only] = own
  if (!only) return []
  if (own.length > 1 || only.name !== name || typeof only.value !== 'string') {
    const nested = nestUnder(name, own, shape)
    return nested === undefined ? [] : [nested]
  }
  const forms = formsOf(shape)
  // An exploded value is not delimited, though clients that ignore `explode` delimit an object.
  if (explode && !forms.includes('object')) return [only.value]
  const delimited = splitText(only.value, { ...field, explode: false }, only.raw)
  return explode && forms.length > 1 ? [only.value, ...delimited] : delimited
}

/** `others` are the other declared fields. Undefined where the field was not sent. */
export function pickField(
  pairs: readonly Pair[],
  field: Serialisation,
  others: readonly Serialisation[],
  isLeftOver: (pair: Pair) => boolean,
): Reading | undefined {
  const { name, shape } = field
  const splits = splitsByName(pairs, field, others)
  if (isFlatObject(field)) {
    const takesRest = splits.length === 0 && takesLeftOvers(field)
    const flat = pairs.filter((pair) => isProperty(pair, field) || (takesRest && isLeftOver(pair)))
    const hasOwnName = branchesOf(shape).some((branch) => branch.declares(name))
    if (flat.length > 0) splits.splice(hasOwnName ? 0 : splits.length, 0, nest(flat, shape))
  }
  return bestReading(splits, field)
}
