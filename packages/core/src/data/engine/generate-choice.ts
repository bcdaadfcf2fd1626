import { isIdName } from '../../json/names.ts'
import { asArray, asObject, getOwn, isPlain, remember, setOwn } from '../../json/values.ts'
import { discriminatorOf, requiredOf } from '../../schema/dialect.ts'
import type { Shape } from '../../schema/shape.ts'
import { branchNamedBy } from '../../schema/tags.ts'
import { isValid } from '../../schema/validate.ts'
import type { Choice } from './choice.ts'
import { isScalar, orderOptions } from './choice-order.ts'
import { type Generate, NONE, type Place, type Run, reseed } from './run.ts'

const MAX_OPTIONS = 12
const RESEEDED_ATTEMPTS = [1, 2, 3, 4, 5, 6]
/** Values of different types, of which a property's schema is likely to reject one. */
const MISMATCHING_VALUES = [null, false, '']

/** A choice while its options are tried. */
interface Search {
  shape: Shape
  choice: Choice
  place: Place
  run: Run
  generate: Generate
  /** The options to try, in order. */
  options: Shape[]
  /** What `generateUsual` gave for each option. */
  usualValues: Map<Shape, unknown>
}

/** One way to get a value for an option. It returns NONE if it has none. */
type Strategy = (search: Search, option: Shape) => unknown

/** The branches of a `oneOf` that the option's value must not match. */
function otherBranches({ exclusiveBranches = [], options }: Choice, option: Shape): Shape[] {
  return exclusiveBranches.filter((_, index) => options[index] !== option)
}

/** In a union such as `string | Customer`, the scalar is the object's id, so it is named as one. */
function placeForOption({ place, options }: Search, option: Shape): Place {
  if (!isScalar(option) || isIdName(place.name)) return place
  const hasObjectWithId = options.some((each) => each.name && each.propertyNames.includes('id'))
  return hasObjectWithId ? { ...place, name: `${place.name}Id` } : place
}

function generateUsual(search: Search, option: Shape): unknown {
  const { run, generate, usualValues } = search
  return remember(usualValues, option, () => generate(option, placeForOption(search, option), run))
}

/** Optional properties that can trigger another branch, a `not`, an `if` or a dependent schema. */
function conflictingProperties({ shape, choice }: Search, option: Shape): string[] {
  const conditions = [...shape.all('not'), ...shape.all('if')].flatMap((condition) => [
    condition,
    ...asArray(asObject(condition).anyOf),
  ])
  const names = [
    ...otherBranches(choice, option).flatMap((branch) => [...branch.required]),
    ...conditions.flatMap((condition) => requiredOf(asObject(condition))),
    ...shape.all('dependentSchemas').flatMap((each) => Object.keys(asObject(each))),
  ]
  return names.filter((name) => !option.required.has(name))
}

function generateWithoutConflicts(search: Search, option: Shape): unknown {
  const { place, run, generate } = search
  const conflicts = conflictingProperties(search, option)
  if (conflicts.length === 0) return NONE
  const omit = new Set([...conflicts, ...(place.omit ?? [])])
  return generate(option, { ...place, omit, exampleMode: 'ignore' }, run)
}

/** Adds one property, if there is any, that `option` allows and `branch` rejects. */
function addMismatch(value: object, option: Shape, branch: Shape): void {
  for (const name of branch.propertyNames) {
    if (getOwn(value, name) !== undefined || option.declares(name)) continue
    const mismatch = MISMATCHING_VALUES.find(
      (each) => !isValid(branch.property(name), each) && isValid(option.property(name), each),
    )
    if (mismatch === undefined) continue
    setOwn(value, name, mismatch)
    return
  }
}

/** Whether a discriminator on a schema that the branches extend tells the value's branch. */
function isSettledByTag({ shape, choice }: Search, value: unknown): boolean {
  const owner = choice.unionSchema ?? {}
  const branch = branchNamedBy(value, shape.spec, owner, asArray(owner.oneOf))
  return branch !== undefined && isValid(shape, value, 'response')
}

/**
 * A branch that requires nothing matches most objects, so an extra property must rule it out,
 * unless a tag does.
 */
function generateWithMismatches(search: Search, option: Shape): unknown {
  const usual = generateUsual(search, option)
  if (!isPlain(usual)) return usual
  const value = { ...usual }
  for (const branch of otherBranches(search.choice, option)) {
    if (isValid(branch, value)) addMismatch(value, option, branch)
  }
  if (Object.keys(value).length === Object.keys(usual).length) return usual
  if (!isSettledByTag(search, usual)) return value
  search.run.taggedCount++
  return usual
}

/** Uses other seeds and no examples. Every second attempt leaves out optional properties. */
function reseededStrategy(attempt: number): Strategy {
  return ({ place, run, generate }, option) => {
    const retryPlace: Place = {
      ...reseed(place, attempt),
      exampleMode: 'ignore',
      baseExample: undefined,
      isMinimal: place.isMinimal || attempt % 2 === 0,
    }
    return generate(option, retryPlace, run)
  }
}

const DISCRIMINATED_STRATEGIES: Strategy[] = [generateUsual, generateWithoutConflicts]
const ALL_STRATEGIES: Strategy[] = [
  generateUsual,
  generateWithoutConflicts,
  generateWithMismatches,
  ...RESEEDED_ATTEMPTS.map(reseededStrategy),
]

/** Tries each strategy on each option, until one gives a value that is valid for the shape. */
export function generateChoice(
  shape: Shape,
  choice: Choice,
  place: Place,
  run: Run,
  generate: Generate,
): unknown {
  const options = orderOptions(choice, place, run).slice(0, MAX_OPTIONS)
  const search: Search = { shape, choice, place, run, generate, options, usualValues: new Map() }
  const hasDiscriminator = choice.unionSchema && discriminatorOf(choice.unionSchema) !== undefined
  const strategies = hasDiscriminator ? DISCRIMINATED_STRATEGIES : ALL_STRATEGIES
  let firstInvalid: unknown = NONE
  for (const strategy of strategies) {
    for (const option of options) {
      const { taggedCount } = run
      const value = strategy(search, option)
      if (value === NONE) continue
      if (run.isCountOnly || !choice.needsValidation) return value
      // Only the check of a response reads tags, of this value or of one inside it.
      if (isValid(shape, value, run.taggedCount > taggedCount ? 'response' : 'generated'))
        return value

      if (firstInvalid === NONE) firstInvalid = value
      run.countRetry(place)
      if (run.isOutOfRetries) return firstInvalid
    }
    // Later strategies repair invalid values. They are not tried if no option gave a value.
    if (firstInvalid === NONE) return NONE
  }
  if (run.isLenient) return firstInvalid
  // A value may match several branches of a `oneOf` if its discriminator says which one is meant.
  if (hasDiscriminator) return isValid(shape, firstInvalid, 'response') ? firstInvalid : NONE
  if (!isSettledByTag(search, firstInvalid)) return NONE
  run.taggedCount++
  return firstInvalid
}
