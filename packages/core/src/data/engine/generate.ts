import { toText } from '../../json/text.ts'
import { clone, getOwn } from '../../json/values.ts'
import { type Shape, tooManyLevels } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { valueFromFaker } from '../faker/faker-value.ts'
import { createLookup } from '../meanings/meaning.ts'
import { FLAGS } from '../meanings/tables/flags.ts'
import { generateJsonText } from '../values/json-text.ts'
import { generateNumber } from '../values/number.ts'
import { generateString } from '../values/string.ts'
import { recursionCount } from './ancestors.ts'
import { generateArray } from './array.ts'
import { getChoice } from './choice.ts'
import { chooseSamples, valueFromSamples } from './example-value.ts'
import { getMembers } from './examples.ts'
import { generateChoice } from './generate-choice.ts'
import { generateObject } from './object.ts'
import { Random } from './random.ts'
import { NONE, type Place, type Run } from './run.ts'

/** Applies even if `limits.depth` is higher, so that the call stack cannot overflow. */
const MAX_NESTING = 100

const findChanceOfTrue = createLookup(FLAGS)

function generateBoolean(place: Place): boolean {
  return new Random(place.seed).next() < (findChanceOfTrue(place) ?? 0.5)
}

/** The items of a list take the members in turn. A currency is USD throughout, if allowed. */
function pickMember(members: unknown[], { name, listSeed, index }: Place): unknown {
  if (/currency/i.test(name)) {
    const dollar = members.find((member) => /^usd$/i.test(toText(member)))
    if (dollar !== undefined) return dollar
  }
  return members[(listSeed + index) % members.length]
}

/** Counts a value that was not generated piece by piece towards `limits.generatedBytes`. */
function counted(value: unknown, run: Run): unknown {
  run.countBytes(toText(value).length)
  return value
}

function generateMember(members: unknown[], shape: Shape, place: Place, run: Run): unknown {
  if (members.length > 0) return clone(counted(pickMember(members, place), run))
  // The schema's other keywords rule out every member.
  return run.isLenient ? clone(shape.get('const') ?? getOwn(shape.get('enum'), 0)) : NONE
}

function exceedsNestingLimits(shape: Shape, place: Place, run: Run): boolean {
  // A lenient run is the last resort, and would answer with a chain that is cut short.
  const isCutShort = place.depth >= MAX_NESTING && run.isLenient && !place.isOptional
  // A list inside a list adds no depth.
  const isLongChain = (place.ancestors?.count ?? 0) > 3 * MAX_NESTING
  if (isCutShort || isLongChain) throw tooManyLevels(shape.spec, MAX_NESTING)
  if (place.depth >= Math.min(run.settings.limits.depth, MAX_NESTING)) return true
  // A schema may be nested in itself, so that a tree has children.
  const maxRecursions = place.isOptional && shape.type === 'object' ? 1 : 2
  return recursionCount(shape, place) > maxRecursions
}

function generateContainer(shape: Shape, place: Place, run: Run): unknown {
  if (exceedsNestingLimits(shape, place, run)) return NONE
  // An array that is too deep is kept, and `generateArray` makes it empty.
  const isTooDeepObject = shape.type === 'object' && place.depth > run.maxDepth
  if (place.isOptional && (isTooDeepObject || run.isOverBudget)) {
    run.wasTruncated = true
    return NONE
  }
  if (run.isCountOnly && run.isOverBudget) return null
  if (shape.type === 'array') return generateArray(shape, place, run, generateValue)
  const isFarTooDeep = place.depth > run.maxDepth + 1
  const objectPlace = isFarTooDeep ? { ...place, isMinimal: true } : place
  return generateObject(shape, objectPlace, run, generateValue)
}

function generateScalar(shape: Shape, place: Place, run: Run): unknown {
  const { type } = shape
  if (type === 'null' || run.isCountOnly) return null
  if (type === 'boolean') return generateBoolean(place)
  if (type === 'number' || type === 'integer') return generateNumber(shape, place)
  // A whole body without a type is most likely an object.
  if (type === 'any' && place.depth === 0 && !place.isListItem) return {}
  const json = generateJsonText(shape, place, run, generateValue)
  const text = json === NONE ? generateString(shape, place, run) : json
  if (text !== NONE) run.countBytes(text.length)
  return text
}

/** Some specs write `type: object` and, by mistake, put the object's schema under `items`. */
function hasSchemaUnderItems(shape: Shape): boolean {
  if (shape.type !== 'object' || shape.propertyNames.length > 0) return false
  return shape.item().alternatives()[0]?.type === 'object' && !shape.choicesMade.includes('items')
}

function generateByKeywords(shape: Shape, place: Place, run: Run): unknown {
  const members = run.isCountOnly ? undefined : getMembers(shape)
  if (members) return generateMember(members, shape, place, run)
  if (shape.choicesMade.length > MAX_NESTING) throw tooManyLevels(shape.spec, MAX_NESTING)
  const choice = getChoice(shape)
  if (choice) return generateChoice(shape, choice, place, run, generateValue)
  if (hasSchemaUnderItems(shape)) {
    return generateValue(shape.with([...shape.item().roots], 'items'), place, run)
  }
  const isContainer = shape.type === 'object' || shape.type === 'array'
  return isContainer ? generateContainer(shape, place, run) : generateScalar(shape, place, run)
}

/** For a list of types, such as `[integer, string]`, whose first type gave no value. */
function generateOtherType(shape: Shape, place: Place, run: Run): unknown {
  if (!shape.types || shape.choicesMade.includes('type')) return NONE
  for (const type of shape.types) {
    if (type === shape.type || type === 'null') continue
    const value = generateValue(shape.with([{ type }], 'type'), place, run)
    if (value !== NONE) return value
  }
  return NONE
}

function canFallBackToNull(shape: Shape, place: Place, run: Run): boolean {
  // A shorter list is more useful than one that is filled with nulls.
  if (place.isOptional && place.isListItem) return false
  return shape.isNullable && (run.isCountOnly || isValid(shape, null))
}

function generateWithFallbacks(shape: Shape, place: Place, run: Run, example?: unknown): unknown {
  const placeWithExample = example === undefined ? place : { ...place, baseExample: example }
  const value = generateByKeywords(shape, placeWithExample, run)
  if (value !== NONE) return value
  const ofOtherType = generateOtherType(shape, place, run)
  if (ofOtherType !== NONE) return ofOtherType
  return canFallBackToNull(shape, place, run) ? null : NONE
}

/** The value for a place, from `x-faker`, an example or default, a custom format, or the rest. */
export function generateValue(shape: Shape, place: Place, run: Run): unknown {
  if (shape.isNever) return NONE
  run.countValue(place)
  if (run.isCountOnly) return generateWithFallbacks(shape, place, run)

  const fromFaker = valueFromFaker(shape, place, run)
  if (fromFaker !== NONE) return counted(fromFaker, run)

  const samples = chooseSamples(shape, place, run)
  const fromSamples = valueFromSamples(samples, shape, place, run)
  if (fromSamples !== NONE) return counted(fromSamples, run)

  const { formats } = run.settings
  const customFormat = formats && getOwn(formats, toText(shape.get('format')))
  if (typeof customFormat === 'function') return counted(customFormat(new Random(place.seed)), run)

  return generateWithFallbacks(shape, place, run, samples[0])
}
