import { messageOf } from '../diagnostics/error.ts'
import { toText } from '../json/text.ts'
import { asNumber, clone, getOwn, isPlain, remember, setOwn } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { generateArray } from './array.ts'
import { choiceOf, generateChoice } from './choice.ts'
import { tagsOf } from './discriminator.ts'
import { membersOf, samplesOf } from './examples.ts'
import { createLookup } from './meaning.ts'
import { generateNumber } from './number.ts'
import { generateObject, identityOf } from './object.ts'
import { isWrapped, valuesFromPath } from './path-values.ts'
import { hash, Random } from './random.ts'
import { locateKeyword, NONE, type Place, type Run } from './run.ts'
import { generateString } from './string.ts'
import { runFaker } from './x-faker.ts'

/** The chance that a flag is true, so that the typical answer is the happy one. */
const chanceOf = createLookup<number>([
  [
    /\|.*(delet|disabl|archiv|block|bann|suspend|lock|error|fail|expir|cancel|hidden|refund|disput)/,
    0,
  ],
  [/\|.*(success|\bok$|\bvalid$)/, 1],
  [/\|.*(activ|enabl|verif|availab|visib|publish|stock)/, 0.85],
])

function cast(value: unknown, { type }: Shape, format: unknown): unknown {
  if (type === 'string' && typeof value !== 'object')
    return format === 'date' ? toText(value).replace(/T.*Z$/, '') : toText(value)
  const number = type === 'number' || type === 'integer' ? asNumber(value) : undefined
  return number === undefined || typeof value === 'bigint'
    ? value
    : type === 'integer'
      ? Math.round(number)
      : number
}

const brokenFakers = new WeakMap<
  Shape,
  { text: string; location: ReturnType<typeof locateKeyword> }
>()

function fromFaker(shape: Shape, written: unknown, place: Place, run: Run): unknown {
  try {
    for (let attempt = 0; attempt < 20; attempt++) {
      const value = cast(
        runFaker(run.faker(hash(place.seed, attempt)), written),
        shape,
        shape.get('format'),
      )
      if (isValid(shape, value)) return value
    }
    throw new Error(
      `x-faker gives values that this schema does not allow, so it is ignored. Make the two agree.`,
    )
  } catch (error) {
    const { text, location } = remember(brokenFakers, shape, () => ({
      text: messageOf(error),
      location: locateKeyword(shape, 'x-faker'),
    }))
    run.settings.warn('INVALID_FAKER', text, location)
    return NONE
  }
}

/** An example, changed where the path or the chosen variant says otherwise. */
function adjust(sample: unknown, shape: Shape, place: Place): unknown {
  if (!isPlain(sample)) return sample
  for (const [name, value] of [
    ...valuesFromPath(shape, place),
    ...(choiceOf(shape) ? [] : tagsOf(shape)),
  ])
    setOwn(sample, name, value)
  for (const name of place.pathValues && place.depth === 0 ? Object.keys(sample) : []) {
    if (isWrapped(shape, name, place.pathValues ?? []))
      adjust(sample[name], shape.property(name), { ...place, depth: 1 })
  }
  return sample
}

function samplesFor(shape: Shape, place: Place, run: Run): unknown[] {
  const { examples: useExamples = true, useDefaultValue = useExamples } = run.settings
  if (place.examples === 'ignore' || !(useExamples || useDefaultValue)) return []
  const { examples, defaults } = samplesOf(shape)
  const samples = useExamples && examples.length > 0 ? examples : useDefaultValue ? defaults : []
  // A whole body of `{}`, `[]` or null helps nobody.
  return place.depth > 0
    ? samples
    : samples.filter((sample) => typeof sample !== 'object' || Object.keys(sample ?? {}).length > 0)
}

/** Whether an example may stand as it is, or is only a model. */
function isUsable(
  sample: unknown,
  shape: Shape,
  { settings: { size = 'typical', minItems, maxItems } }: Run,
): boolean {
  if (typeof sample !== 'object' || sample === null)
    return size !== 'maximal' || typeof sample !== 'string' || membersOf(shape) !== undefined
  return (
    size === 'typical' &&
    !(Array.isArray(sample) && (shape.get('x-count') ?? minItems ?? maxItems) !== undefined)
  )
}

function timesAbove(shape: Shape, place: Place): number {
  const key = identityOf(shape)
  let times = 0
  for (let ancestor = place.ancestors; ancestor; ancestor = ancestor.next)
    if (ancestor.key === key) times++
  return times
}

function generateContainer(shape: Shape, place: Place, run: Run): unknown {
  // A schema may hold itself once, so that a tree shows children.
  const times = timesAbove(shape, place)
  if (
    place.depth >= Math.min(run.settings.limits.depth, 100) ||
    times > (place.isOptional && shape.type === 'object' ? 1 : 2)
  )
    return NONE
  const isDeep = place.depth > run.maxDepth || run.isOverBudget
  if (isDeep && place.isOptional && (shape.type === 'object' || run.isOverBudget)) {
    run.wasCut = true
    return NONE
  }
  if (run.isDry && run.isOverBudget) return null
  if (shape.type === 'array') return generateArray(shape, place, run, generateValue)
  return generateObject(
    shape,
    isDeep && place.depth > run.maxDepth + 1 ? { ...place, isMinimal: true } : place,
    run,
    generateValue,
  )
}

/** The items of a list take the members in turn. Currencies are the exception, as one body rarely has several. */
function pickMember(members: unknown[], { name, listSeed, index }: Place): unknown {
  const usual = /currency/i.test(name)
    ? members.find((member) => /^usd$/i.test(toText(member)))
    : undefined
  return usual ?? members[(listSeed + index) % members.length]
}

function generateByType(shape: Shape, place: Place, run: Run): unknown {
  const members = run.isDry ? undefined : membersOf(shape)
  if (members?.length) return clone(pickMember(members, place))
  if (members && !run.isLenient) return NONE
  if (members) return clone(shape.get('const') ?? getOwn(shape.get('enum'), 0))
  const choice = choiceOf(shape)
  if (choice) return generateChoice(shape, choice, place, run, generateValue)
  const { type } = shape
  // Some authors put an object's schema under `items`.
  const isMisplaced =
    type === 'object' &&
    shape.propertyNames.length === 0 &&
    shape.item().alternatives()[0]?.type === 'object'
  if (isMisplaced && !shape.choicesMade.includes('items'))
    return generateValue(shape.with([...shape.item().roots], 'items'), place, run)
  if (type === 'object' || type === 'array') return generateContainer(shape, place, run)
  if (type === 'null' || run.isDry) return null
  if (type === 'boolean') return new Random(place.seed).next() < (chanceOf(place) ?? 0.5)
  if (type === 'number' || type === 'integer') return generateNumber(shape, place)
  // A schema that says nothing, at the top, is most likely some object.
  if (type === 'any' && place.depth === 0 && !place.isListItem) return {}
  const text = generateString(shape, place, run)
  if (typeof text === 'string') run.spend(text.length)
  return text
}

/** In order: x-faker, the schema's example or default, a custom format, generation. */
export function generateValue(shape: Shape, place: Place, run: Run): unknown {
  if (shape.isNever) return NONE
  run.count(place)
  let at = place
  if (!run.isDry) {
    const written = shape.get('x-faker')
    const faked = written === undefined ? NONE : fromFaker(shape, written, place, run)
    if (faked !== NONE) return faked
    const samples = samplesFor(shape, place, run)
    const sample = samples[place.examples === 'use' ? 0 : place.index]
    if (sample !== undefined && isUsable(sample, shape, run))
      return adjust(clone(sample), shape, place)
    if (samples.length > 0) at = { ...place, model: samples[0] }
    const custom = run.settings.formats && getOwn(run.settings.formats, toText(shape.get('format')))
    if (typeof custom === 'function') return custom(new Random(place.seed))
  }
  const value = generateByType(shape, at, run)
  if (value !== NONE) return value
  const others = shape.choicesMade.includes('type')
    ? []
    : (shape.types ?? []).filter((type) => type !== shape.type && type !== 'null')
  for (const type of others) {
    const other = generateValue(shape.with([{ type }], 'type'), place, run)
    if (other !== NONE) return other
  }
  return shape.isNullable &&
    !(place.isOptional && place.isListItem) &&
    (run.isDry || isValid(shape, null))
    ? null
    : NONE
}
