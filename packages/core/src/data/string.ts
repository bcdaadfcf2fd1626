import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { isIdName } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { remember } from '../json/values.ts'
import { formatCheck } from '../schema/formats.ts'
import { canBacktrackBadly, compilePattern, SAFE_LENGTH } from '../schema/pattern.ts'
import type { Shape } from '../schema/shape.ts'
import { FORMATS } from './formats.ts'
import { Random } from './random.ts'
import { fromPattern } from './regex.ts'
import { locateKeyword, NONE, type Place, type Run, retry } from './run.ts'
import { anyText, clearMeaning, type Maker, vagueMeaning } from './string-meanings.ts'
import { ALPHANUMERIC, DIGITS, HEX, Values } from './values.ts'

interface Constraints {
  min: number
  max: number
  format: string | undefined
  patterns: string[]
  /** `isOwn` marks text that was made from the pattern, which is safe to test at any length. */
  fits(text: string, isOwn?: boolean): boolean
}

const known = new WeakMap<Shape, Constraints>()

function constraintsOf(shape: Shape): Constraints {
  return remember(known, shape, () => {
    const [min, max] = shape.range('Length')
    // Where only an inline flag such as (?i) is foreign to JavaScript, the rest still says what to make.
    const patterns = shape
      .all('pattern')
      .filter(
        (each): each is string =>
          typeof each === 'string' && compilePattern(each.replace(/\(\?\w+\)/g, '')) !== undefined,
      )
    const formats = shape.all('format').map(toText)
    const regexes = patterns.map((pattern) => ({
      regex: compilePattern(pattern),
      isRisky: canBacktrackBadly(pattern),
    }))
    const checks = formats.flatMap((format) => formatCheck(format) ?? [])
    const fits = (text: string, isOwn = false): boolean => {
      const length = min > 0 || text.length > max ? [...text].length : text.length
      if (length < min || length > max || !checks.every((check) => check(text))) return false
      return regexes.every(({ regex, isRisky }) =>
        isRisky && text.length > SAFE_LENGTH ? isOwn : (regex?.test(text) ?? true),
      )
    }
    const isPlain = min === 0 && max === Infinity && patterns.length === 0 && formats.length < 2
    const format =
      formats.findLast((each) => formatCheck(each)) ??
      formats.at(-1) ??
      (shape.get('contentEncoding') === 'base64' ? 'byte' : undefined)
    return { min, max, format, patterns, fits: isPlain && checks.length === 0 ? () => true : fits }
  })
}

/** An id in the style of an example: its prefix stays, and its digits and random part change. */
function resemble(model: string, place: Place): string {
  if (/^\d{1,15}$/.test(model))
    return String(Number(model) + place.index).padStart(model.length, '0')
  const random = new Random(place.seed)
  return model.replace(/[A-Za-z\d]+/g, (run, offset) => {
    if (/^[a-f\d]{4,}$/.test(run) && /[a-f]/.test(model) && /\d/.test(model) && model.length > 15)
      return random.chars(HEX, run.length)
    if (run.length >= 10 && (offset > 0 || /\d/.test(run)) && !/^\d+$/.test(run))
      return random.chars(ALPHANUMERIC, run.length)
    return run.replace(
      /\d+/g,
      (digits) => random.pick('123456789') + random.chars(DIGITS, digits.length - 1),
    )
  })
}

/** Text that follows an example. What tells one item of a list from another is varied, and the rest is kept. */
function makerLike(model: string, { name, index, isListItem }: Place): Maker {
  const isId = isIdName(name)
  if (/^\d{4}-\d\d-/.test(model)) return () => model
  if (/\d{3}/.test(model) || (isId && /\d|[a-z]{10}/i.test(model)))
    return (v) => resemble(model, v.place)
  if (index === 0 || !(isId || isListItem || /(name|label)$/i.test(name))) return () => model
  if (/^name$/i.test(name) && /^[A-Z][a-z]+$/.test(model)) return (v) => v.firstName
  return () => `${model}${model.includes(' ') ? ' ' : '-'}${index + 1}`
}

function makersFor(format: string | undefined, place: Place): Maker[] {
  const byFormat = FORMATS.get(format?.toLowerCase() ?? '')
  const clear = clearMeaning(place)
  const { model } = place
  const isUrl = format !== undefined && /^(ur[il]|iri)/.test(format)
  // A name can say which kind of URL; any other format says more than the name.
  if (byFormat)
    return isUrl && clear
      ? [(v) => (/^(data|https):/.test(clear(v)) ? clear(v) : byFormat(v)), byFormat]
      : [byFormat]
  const like = typeof model === 'string' ? makerLike(model, place) : undefined
  return [clear, like, vagueMeaning(place), anyText].filter((maker) => maker !== undefined)
}

/** Pads or trims text where that keeps it in its format. */
function resize(text: string, { min, max, format }: Constraints, values: Values): string {
  if (text.length > max)
    return text
      .slice(0, max)
      .replace(/[\ud800-\udbff]$/, '')
      .replace(/(?<=.{8})\s+\S{0,8}$/, (tail) => (max - tail.length >= min ? '' : tail))
  const missing = min - [...text].length
  if (missing <= 0) return text
  if (format === 'date-time') return text.replace('Z', `.${'0'.repeat(Math.max(1, missing - 1))}Z`)
  if (format === 'byte') return text + 'AAAA'.repeat(Math.ceil(missing / 4))
  if (/email|hostname/.test(format ?? ''))
    return values.random.chars('abcdefghijklmnopqrstuvwxyz', missing) + text
  const filler = text.includes(' ') ? ` ${values.prose(4)}` : values.random.chars(HEX, 32)
  return (text + filler.repeat(Math.ceil(missing / filler.length)))
    .slice(0, text.length + missing)
    .replace(/ $/, '.')
}

function matchPattern(constraints: Constraints, place: Place, run: Run): string {
  const { min, max, format, patterns, fits } = constraints
  const random = new Random(place.seed)
  let extra = Math.min(max, random.int(4, 8))
  let text = ''
  for (let attempt = 0; attempt < 120; attempt++) {
    const pattern = patterns[attempt % patterns.length] ?? ''
    text = fromPattern(pattern, {
      extra,
      isWide: attempt % 4 > 1 && attempt > 8,
      random,
      spend: (bytes) => run.spend(bytes),
    })
    if (fits(text, true)) break
    // A pattern without anchors leaves room before or after it.
    const completed = format
      ? [`user${text}`, `${text}example.com`, `${text}@example.com`, `https://example.com/${text}`]
      : []
    const padded = [text.padEnd(min, 'a'), text.padStart(min, 'a'), ...completed].find(
      (each) => attempt > 8 && fits(each),
    )
    if (padded) return padded
    if (text.length < min)
      extra = Math.min(min * 2, extra + Math.ceil((min - text.length) / ((attempt % 3) + 1)))
    else
      extra =
        text.length > max
          ? Math.max(0, Math.floor((extra * max) / text.length) - (attempt % 2))
          : random.int(0, 24) + min
  }
  return text
}

export function generateString(shape: Shape, place: Place, run: Run): string | typeof NONE {
  const constraints = constraintsOf(shape)
  const { min, max, format, patterns, fits } = constraints
  if (format && run.settings.failOnUnknownFormat && !FORMATS.has(format.toLowerCase())) {
    const text = `Unknown format "${format}". ${suggest(format, FORMATS.keys())} Or add it under data.formats.`
    throw new SpecmockError('UNKNOWN_FORMAT', text, locateKeyword(shape, 'format'))
  }
  run.spend(min)
  const makers = makersFor(format, place)
  const valuesAt = (attempt: number): Values =>
    new Values(run, retry(place, attempt), max, format === 'url' || patterns.length > 0)
  let first: string | undefined
  for (const maker of patterns.length > 0 ? makers.filter((each) => each !== anyText) : makers) {
    for (let attempt = 0; attempt < (patterns.length > 0 ? 2 : 6); attempt++) {
      const text = maker(valuesAt(attempt))
      first ??= text
      if (fits(text)) return text
    }
    const resized = resize(first ?? '', constraints, valuesAt(0))
    if (patterns.length === 0 && fits(resized)) return resized
  }
  if (patterns.length === 0)
    return run.isLenient ? resize(first ?? '', constraints, valuesAt(0)) : NONE
  const variants = [
    first?.replace('Z', '.000Z'),
    first?.toUpperCase(),
    first?.toLowerCase(),
    first?.replace(/[^A-Za-z\d]/g, ''),
  ]
  const text = variants.find((each) => each && fits(each)) ?? matchPattern(constraints, place, run)
  return run.isLenient || fits(text, true) ? text : NONE
}
