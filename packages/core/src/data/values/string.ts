import { SpecmockError } from '../../diagnostics/error.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import { NotLoaded } from '../../runtime/lazy.ts'
import type { Shape } from '../../schema/shape.ts'
import { locateKeyword } from '../engine/locate-keyword.ts'
import { NONE, type Place, type Run, reseed } from '../engine/run.ts'
import type { Maker } from '../meanings/maker.ts'
import { inferMaker } from '../meanings/string-inference.ts'
import { findClearMeaning, findVagueMeaning } from '../meanings/string-meanings.ts'
import { url } from '../meanings/tables/standards.ts'
import { FORMATS } from './formats.ts'
import { anyText } from './plain-text.ts'
import { getStringConstraints, type StringConstraints } from './string-constraints.ts'
import { makerLike } from './string-like-example.ts'
import { matchPattern } from './string-pattern.ts'
import { HEX, TextValues } from './text-values.ts'

const ATTEMPTS_PER_MAKER = 6
const ATTEMPTS_PER_MAKER_WITH_PATTERN = 2
const URL_FORMAT = /^(uri|url|iri)/
const LOWER_CASE = 'abcdefghijklmnopqrstuvwxyz'
const HALF_SURROGATE_PAIR_AT_END = /[\ud800-\udbff]$/
/** A last word of up to 8 characters, after at least 8 others. */
const SHORT_LAST_WORD = /(?<=.{8})\s+\S{0,8}$/

/** Equal to making two URLs and returning the second, as a URL takes one random number. */
const secondUrl: Maker = (values) => {
  values.random.next()
  return values.url
}

function urlMaker(byName: Maker, byFormat: Maker): Maker {
  if (byName === url) return secondUrl
  // `byName` runs twice, and the second result is used. Seeded output depends on that.
  return (values) => (/^(data|https):/.test(byName(values)) ? byName(values) : byFormat(values))
}

/** The ways to make believable text for a place, best first. */
function listMakers({ format, byFormat }: StringConstraints, place: Place): Maker[] {
  const byName = findClearMeaning(place)
  if (byFormat) {
    // The format outranks the name, but a name such as `avatar` can say which kind of URL.
    return byName && URL_FORMAT.test(format ?? '')
      ? [urlMaker(byName, byFormat), byFormat]
      : [byFormat]
  }
  const { baseExample } = place
  const byExample = typeof baseExample === 'string' ? makerLike(baseExample, place) : undefined
  return [byName, byExample, findVagueMeaning(place), anyText].filter(
    (maker) => maker !== undefined,
  )
}

/** Cuts text to `maxLength`, and drops a last word that may be incomplete if the length allows. */
function shorten(text: string, { minLength, maxLength }: StringConstraints): string {
  return text
    .slice(0, maxLength)
    .replace(HALF_SURROGATE_PAIR_AT_END, '')
    .replace(SHORT_LAST_WORD, (word) => (maxLength - word.length >= minLength ? '' : word))
}

/** Adds at least `missing` characters in a way that keeps the text in its format. */
function pad(text: string, missing: number, format: string, values: TextValues): string {
  if (format === 'date-time') {
    const fraction = '0'.repeat(Math.max(1, missing - 1))
    return text.replace('Z', `.${fraction}Z`)
  }
  if (format === 'byte') return text + 'AAAA'.repeat(Math.ceil(missing / 4))
  if (format.includes('email') || format.includes('hostname')) {
    return values.random.chars(LOWER_CASE, missing) + text
  }
  const filler = text.includes(' ') ? ` ${values.prose(4)}` : values.random.chars(HEX, 32)
  const padding = filler.repeat(Math.ceil(missing / filler.length)).slice(0, missing)
  return text + padding.replace(/ $/, '.')
}

function resize(text: string, constraints: StringConstraints, values: TextValues): string {
  const { minLength, maxLength, format = '' } = constraints
  if (text.length > maxLength) return shorten(text, constraints)
  const missing = minLength - [...text].length
  return missing > 0 ? pad(text, missing, format, values) : text
}

function createTextValues(constraints: StringConstraints, place: Place, run: Run): TextValues {
  const { maxLength, format, patterns } = constraints
  const needsHttpUrl = format === 'url' || patterns.length > 0
  return new TextValues(run, place, maxLength, needsHttpUrl)
}

function generateWithoutPattern(
  constraints: StringConstraints,
  place: Place,
  run: Run,
): string | typeof NONE {
  const { fits } = constraints
  let firstText: string | undefined
  let resized = ''
  for (const maker of listMakers(constraints, place)) {
    for (let attempt = 0; attempt < ATTEMPTS_PER_MAKER; attempt++) {
      const text = maker(createTextValues(constraints, reseed(place, attempt), run))
      if (fits(text)) return text
      firstText ??= text
    }
    // The best maker's text, resized, is preferred to the next maker's.
    resized = resize(firstText ?? '', constraints, createTextValues(constraints, place, run))
    if (fits(resized)) return resized
  }
  return run.isLenient ? resized : NONE
}

/** Other spellings that patterns often require: with milliseconds, in one case, or unpunctuated. */
function listSpellings(text: string): string[] {
  return [
    text.replace('Z', '.000Z'),
    text.toUpperCase(),
    text.toLowerCase(),
    text.replace(/[^A-Za-z\d]/g, ''),
  ]
}

/** Prefers believable text that happens to match, because text from a pattern looks random. */
function generateWithPattern(
  constraints: StringConstraints,
  place: Place,
  run: Run,
): string | typeof NONE {
  const { fits } = constraints
  const makers = listMakers(constraints, place).filter((maker) => maker !== anyText)
  let firstText: string | undefined
  for (const maker of makers) {
    for (let attempt = 0; attempt < ATTEMPTS_PER_MAKER_WITH_PATTERN; attempt++) {
      const text = maker(createTextValues(constraints, reseed(place, attempt), run))
      if (fits(text)) return text
      firstText ??= text
    }
  }
  const respelled = listSpellings(firstText ?? '').find((text) => text !== '' && fits(text))
  if (respelled) return respelled
  const text = matchPattern(constraints, place, run)
  return run.isLenient || fits(text, true) ? text : NONE
}

/** Text from the description, the siblings or a convention. It is never cut or padded to fit. */
function inferText(
  shape: Shape,
  constraints: StringConstraints,
  place: Place,
  run: Run,
): string | undefined {
  if (place.needsVariety || typeof place.baseExample === 'string') return undefined
  if (constraints.byFormat) return undefined
  const maker = inferMaker(shape, place)
  if (!maker) return undefined
  try {
    const text = maker(createTextValues(constraints, place, run))
    return constraints.fits(text) ? text : undefined
  } catch (error) {
    // faker throws for what a locale's country does not have, such as states or postal codes.
    if (run.settings.locale && !(error instanceof NotLoaded)) return undefined
    throw error
  }
}

function checkFormatIsKnown(format: string, shape: Shape): void {
  if (FORMATS.has(format.toLowerCase())) return
  const remedy = `${suggest(format, FORMATS.keys())} Or add it under data.formats.`
  const text = `Unknown format "${format}". ${remedy}`
  throw new SpecmockError('UNKNOWN_FORMAT', text, locateKeyword(shape, 'format'))
}

/** Text that the schema allows and, where possible, that suits the property's name. */
export function generateString(shape: Shape, place: Place, run: Run): string | typeof NONE {
  const constraints = getStringConstraints(shape)
  const { minLength, format, patterns } = constraints
  if (format && run.settings.failOnUnknownFormat) checkFormatIsKnown(format, shape)
  run.countBytes(minLength)
  const inferred = inferText(shape, constraints, place, run)
  if (inferred !== undefined) return inferred
  if (patterns.length > 0) return generateWithPattern(constraints, place, run)
  return generateWithoutPattern(constraints, place, run)
}
