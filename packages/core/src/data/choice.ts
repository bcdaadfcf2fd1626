import { isIdName } from '../json/names.ts'
import {
  asArray,
  asObject,
  getOwn,
  isPlain,
  type JsonObject,
  remember,
  setOwn,
} from '../json/values.ts'
import { discriminatorOf, requiredOf } from '../schema/dialect.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { subtypesOf } from './discriminator.ts'
import { NONE, type Place, type Run, retry } from './run.ts'

export type Generate = (shape: Shape, place: Place, run: Run) => unknown

/** Ways to meet a schema that offers several: a union's branches, a base's subtypes, or the sides of an `if`. */
export interface Choice {
  options: Shape[]
  /** For a `oneOf`, the branches on their own: a value must match none but its own. */
  rivals?: Shape[]
  /** Whether a value from an option can still fail the whole. */
  needsCheck: boolean
  owner?: JsonObject
}

const known = new WeakMap<Shape, Choice | undefined>()
const UNPLANNED = ['not', 'contains', 'propertyNames', 'dependentSchemas', 'unevaluatedProperties']

function readChoice(shape: Shape): Choice | undefined {
  const [union] = shape.unions
  if (union) {
    const isExclusive = union.branches === union.owner.oneOf && union.branches.length > 1
    const rivals = isExclusive
      ? union.branches.map((branch) => shapeOf(shape.spec, branch))
      : undefined
    // Keywords beside a union can contradict a branch.
    const needsCheck = isExclusive || shape.type !== 'any' || shape.unions.length > 1
    return { options: shape.alternatives(), rivals, needsCheck, owner: union.owner }
  }
  const conditional = shape.parts.find(
    (part) => part.if !== undefined && !shape.choicesMade.includes(part),
  )
  if (conditional) {
    const sides = [[conditional.if, conditional.then], [conditional.else], [conditional.then]]
    return { options: sides.map((schemas) => shape.with(schemas, conditional)), needsCheck: true }
  }
  const subtypes = shape.choicesMade.includes('subtypes') ? [] : subtypesOf(shape)
  if (subtypes.length > 0)
    return {
      options: subtypes.map((subtype) => shape.with([subtype], 'subtypes')),
      needsCheck: false,
    }
  if (
    shape.choicesMade.includes('unplanned') ||
    !UNPLANNED.some((keyword) => shape.get(keyword) !== undefined)
  )
    return undefined
  const dependent = shape.all('dependentSchemas').flatMap((each) => Object.values(asObject(each)))
  const types =
    shape.type === 'any'
      ? ['string', 'integer', 'boolean', 'object'].map((type) => [{ type }])
      : [dependent]
  return { options: types.map((schemas) => shape.with(schemas, 'unplanned')), needsCheck: true }
}

export const choiceOf = (shape: Shape): Choice | undefined =>
  remember(known, shape, () => readChoice(shape))

/** Variants that are valid for a success, but not what anybody asks for. */
const UNHAPPY = /^deleted|error|failure/i
const isScalar = ({ type }: Shape): boolean => /^(string|number|integer|boolean)$/.test(type)

/** Such as null, `{}` or Stripe's `""`: valid, and of no use on a screen. */
function isHollow(shape: Shape): boolean {
  if (shape.unions.length > 0) return false
  const members = asArray(shape.get('enum'))
  if (members.length > 0) return members.every((member) => member === null || member === '')
  if (shape.type === 'object')
    return shape.propertyNames.length === 0 && !isPlain(shape.get('additionalProperties'))
  return shape.type === 'null' || (shape.type === 'any' && shape.get('const') === undefined)
}

/** Items of a list take the options in turn, so that a list shows each variant. */
function inOrder({ options, owner }: Choice, place: Place, run: Run): Shape[] {
  // An id that could be expanded into its object is an id unless the client asks.
  const prefersScalar = place.depth >= run.maxDepth || owner?.['x-expansionResources'] !== undefined
  const rank = (option: Shape): number =>
    isHollow(option)
      ? 3
      : UNHAPPY.test(option.name ?? '')
        ? 2
        : prefersScalar && !isScalar(option)
          ? 1
          : 0
  const best = Math.min(...options.map(rank))
  const preferred = options.filter((option) => rank(option) === best)
  const start = (place.listSeed + place.index) % preferred.length
  return [
    ...preferred.slice(start),
    ...preferred.slice(0, start),
    ...options.filter((option) => rank(option) > best).sort((a, b) => rank(a) - rank(b)),
  ]
}

/** Properties whose presence makes a value match what it must not. */
function propertiesToOmit(shape: Shape, option: Shape, rivals: Shape[] = []): Set<string> {
  const negated = [...shape.all('not'), ...shape.all('if')].flatMap((each) => [
    each,
    ...asArray(asObject(each).anyOf),
  ])
  const triggers = shape.all('dependentSchemas').flatMap((each) => Object.keys(asObject(each)))
  const names = [
    ...rivals.flatMap((rival) => [...rival.required]),
    ...negated.flatMap((each) => requiredOf(asObject(each))),
    ...triggers,
  ]
  return new Set(names.filter((name) => !option.required.has(name)))
}

/** Open branches with nothing required all match each other's values, unless a rival's own property rules it out. */
function distinguish(value: unknown, option: Shape, rivals: Shape[]): unknown {
  if (!isPlain(value)) return value
  const result = { ...value }
  for (const rival of rivals) {
    if (!isValid(rival, result)) continue
    for (const name of rival.propertyNames) {
      if (getOwn(result, name) !== undefined || option.declares(name)) continue
      const misfit = [null, false, ''].find(
        (each) => !isValid(rival.property(name), each) && isValid(option.property(name), each),
      )
      if (misfit === undefined) continue
      setOwn(result, name, misfit)
      break
    }
  }
  return result
}

export function generateChoice(
  shape: Shape,
  choice: Choice,
  place: Place,
  run: Run,
  generate: Generate,
): unknown {
  const options = inOrder(choice, place, run).slice(0, 12)
  const rivalsOf = (option: Shape): Shape[] =>
    choice.rivals?.filter((_, index) => choice.options[index] !== option) ?? []
  const isTagged = choice.owner !== undefined && discriminatorOf(choice.owner) !== undefined
  const made = new Map<Shape, unknown>()
  // Text that stands in for an object is that object's id.
  const isReference =
    options.some((option) => option.name && option.propertyNames.includes('id')) &&
    !isIdName(place.name)
  const placeFor = (option: Shape): Place =>
    isReference && isScalar(option) ? { ...place, name: `${place.name}Id` } : place
  const plainly = (option: Shape): unknown =>
    remember(made, option, () => generate(option, placeFor(option), run))
  const without = (option: Shape): unknown => {
    const omit = propertiesToOmit(shape, option, rivalsOf(option))
    return omit.size > 0
      ? generate(
          option,
          { ...place, omit: new Set([...omit, ...(place.omit ?? [])]), examples: 'ignore' },
          run,
        )
      : NONE
  }
  const afresh = (attempt: number) => (option: Shape) =>
    generate(
      option,
      {
        ...retry(place, attempt),
        examples: 'ignore',
        model: undefined,
        isMinimal: place.isMinimal || attempt % 2 === 0,
      },
      run,
    )
  const strategies = [
    plainly,
    without,
    (option: Shape) => distinguish(plainly(option), option, rivalsOf(option)),
    ...[1, 2, 3, 4, 5, 6].map(afresh),
  ]
  let fallback: unknown = NONE
  for (const strategy of isTagged ? [plainly, without] : strategies) {
    for (const option of options) {
      const value = strategy(option)
      if (value === NONE) continue
      if (run.isDry || !choice.needsCheck || isValid(shape, value)) return value

      if (fallback === NONE) fallback = value
      run.retries -= place.weight
      if (run.retries <= 0) return fallback
    }
    if (fallback === NONE) break
  }
  // A discriminator tells branches apart even where a validator cannot.
  return run.isLenient || (isTagged && fallback !== NONE && isValid(shape, fallback, 'response'))
    ? fallback
    : NONE
}
