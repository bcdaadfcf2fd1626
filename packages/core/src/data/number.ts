import { isIdName } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { asNumber, remember } from '../json/values.ts'
import { type Bound, boundsOf } from '../schema/dialect.ts'
import type { Shape } from '../schema/shape.ts'
import { instantFor } from './dates.ts'
import { createLookup } from './meaning.ts'
import { hash, Random } from './random.ts'
import { NONE, type Place } from './run.ts'

/** The span that a name suggests, and how many decimals. */
type Span = readonly [min: number, max: number, decimals: number]

const MONEY: Span = [5, 400, 2]
const spanOf = createLookup<Span | 'instant'>([
  [/\|(.* )?(lat|latitude)$/, [-60, 70, 5]],
  [/\|(.* )?(lng|lon|long|longitude)$/, [-180, 180, 5]],
  [/\|(.* )?age$/, [19, 72, 0]],
  [/\|.*exp\w* year$/, [2030, 2034, 0]],
  [/\|(.* )?year$/, [1995, 2025, 0]],
  [/\|(.* )?month$/, [1, 12, 0]],
  [/\|(page|page number|current page)$/, [1, 1, 0]],
  [/\|(offset|skip|amount refunded|refunded amount)$/, [0, 0, 0]],
  [/\|(limit|per page|page size)$/, [20, 20, 0]],
  [/\|(.* )?(day|days|hour|hours)$/, [1, 23, 0]],
  [/\|(.* )?(rating|stars)$/, [3, 5, 1]],
  [/\|.*(percent|percentage|progress|score|discount)$/, [5, 95, 0]],
  [/\|.*(ratio|probability|confidence|rate)$/, [0.05, 0.95, 2]],
  [/\|.*( at|timestamp|\bdate|\b(created|updated|modified|expires))$/, 'instant'],
  [/\|(.* )?(quantity|qty)$/, [1, 5, 0]],
  [/\|.*(count|\bstock|\btotal \w+s)$|\|(num|number of) /, [1, 120, 0]],
  [/\|(.* )?(fee|tax|shipping|tip)( amount| cost| price)?$/, [1, 25, 2]],
  [/\|.*(price|amount|cost|total|balance|cents|revenue|budget)/, MONEY],
  [/\|(.* )?salary$/, [30_000, 140_000, 0]],
  [/\|(.* )?(width|height)$/, [120, 1200, 0]],
  [/\|(.* )?port$/, [1024, 9999, 0]],
  [/\|(.* )?(version|priority|level|rank|position|order|index)$/, [1, 9, 0]],
  [/\|(.* )?(duration|timeout|ttl|seconds|expires in|retry after)$/, [30, 3600, 0]],
  [/\|(.* )?(size|bytes)$/, [1000, 900_000, 0]],
])

const INT32: Bound[] = [-(2 ** 31), 2 ** 31 - 1].map((value) => ({ value, exclusive: false }))
const decimalsOf = (value: number): number => {
  const [digits = '', exponent = 0] = String(value).split('e')
  return Math.min(100, Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent)))
}
/** Parsed and not computed, as engines may differ in the last digit of a power. */
const tenTo = (exponent: number): number => Number(`1e${exponent}`)
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

/** The least number that all of `steps` divide. */
function commonStep(steps: number[]): number | undefined {
  if (steps.length < 2) return steps[0]
  const scale = tenTo(Math.min(15, Math.max(...steps.map(decimalsOf))))
  return (
    steps
      .map((step) => Math.max(1, Math.round(step * scale)))
      .reduce((a, b) => (Number.isFinite(a * b) ? (a * b) / gcd(a, b) : a)) / scale
  )
}

const known = new WeakMap<Shape, ReturnType<typeof readConstraints>>()

function readConstraints(shape: Shape) {
  const formats = shape.all('format')
  const isInteger =
    shape.type === 'integer' || formats.some((format) => /^u?int\d+$/.test(toText(format)))
  const lower = [
    ...shape.parts.flatMap((part) => boundsOf(part, 'minimum')),
    ...(formats.includes('int32') ? INT32.slice(0, 1) : []),
  ]
  const upper = [
    ...shape.parts.flatMap((part) => boundsOf(part, 'maximum')),
    ...(formats.includes('int32') ? INT32.slice(1) : []),
  ]
  const steps = shape
    .all('multipleOf')
    .map((each) => asNumber(each) ?? 0)
    .filter((each) => each > 0 && Number.isFinite(each))
  return {
    isInteger,
    min: Math.max(...lower.map((bound) => bound.value)),
    max: Math.min(...upper.map((bound) => bound.value)),
    step: commonStep(isInteger ? [...steps, 1] : steps),
    allows: (value: number): boolean =>
      lower.every((bound) => value > bound.value || (value === bound.value && !bound.exclusive)) &&
      upper.every((bound) => value < bound.value || (value === bound.value && !bound.exclusive)),
  }
}

function preferredSpan(shape: Shape, place: Place, isInteger: boolean): Span {
  const model = typeof place.model === 'number' ? place.model : undefined
  if (isIdName(place.name)) {
    // Consecutive along a list, and so unique in it.
    const id = (model ?? 1 + (place.listSeed % 900)) + place.index
    return [id, id, 0]
  }
  const span = shape.get('format') === 'unix-time' ? 'instant' : spanOf(place)
  if (span === 'instant') {
    const instant = instantFor(place) / (model !== undefined && model > 1e11 ? 1 : 1000)
    return [instant, instant, 0]
  }
  if (model && (span === undefined || span === MONEY))
    return [Math.min(model / 2, model * 1.5), Math.max(model / 2, model * 1.5), decimalsOf(model)]
  // Money as an integer is in cents.
  if (span === MONEY && isInteger) return [500, 40_000, 0]
  return span ?? [1, 100, 2]
}

export function generateNumber(shape: Shape, place: Place): number | typeof NONE {
  const { isInteger, min, max, step, allows } = remember(known, shape, () => readConstraints(shape))
  const [from, to, decimals] = preferredSpan(shape, place, isInteger)
  let [low, high] = [Math.max(from, min), Math.min(to, max)]
  const isId = isIdName(place.name)
  if (low > high || (low === high && from !== to)) {
    // The schema's range lies elsewhere: stay near the end of it that is nearest.
    const width = Math.max(100, Math.abs(min >= to ? min : max) / 2)
    ;[low, high] =
      min >= to
        ? [min, Math.min(max, min + width, Number.MAX_VALUE)]
        : [Math.max(min, max - width, max > 0 ? 0 : -Number.MAX_VALUE), max]
    if (isId && isInteger)
      low = high = Math.ceil(low) + (place.index % (Math.floor(high) - Math.ceil(low) + 1 || 1))
  }
  // What is captured, paid or received is the whole amount.
  const share = new Random(
    /^amount_?(captured|paid|received)?$/i.test(place.name)
      ? hash(place.owner, 'amount')
      : place.seed,
  ).next()
  const price = Number(`${Math.floor(low + (high - low) * share)}.99`)
  if (from === MONEY[0] && to === MONEY[1] && !step && /price/i.test(place.name) && allows(price))
    return price
  for (const unit of step ? [step] : [tenTo(-decimals), 1e-4, 1e-9]) {
    const nearest = Math.floor((low * (1 - share) + (high + unit) * share) / unit)
    for (const multiple of [
      nearest,
      nearest + 1,
      nearest - 1,
      Math.ceil(min / unit),
      Math.floor(max / unit),
      Math.ceil(min / unit) + 1,
    ]) {
      const value = Number((multiple * unit).toFixed(decimalsOf(unit))) + 0
      if (Number.isFinite(value) && allows(value)) return value
    }
  }
  return (
    (step && Math.abs(low) < 2 ** 53 ? undefined : [low / 2 + high / 2, min, max].find(allows)) ??
    NONE
  )
}
