import { isIdName } from '../../json/names.ts'
import { Random } from '../engine/random.ts'
import type { Place } from '../engine/run.ts'
import type { Maker } from '../meanings/maker.ts'
import { makeVariation } from './string-variation.ts'
import { ALPHANUMERIC, DIGITS, HEX } from './text-values.ts'

/** Up to 15 digits, which a number holds exactly. */
const SAFE_INTEGER = /^\d{1,15}$/
const DATE_START = /^\d{4}-\d\d-/
const CAPITALISED_WORD = /^[A-Z][a-z]+$/
const MIN_HEX_ID_LENGTH = 16
const MIN_RANDOM_PART_LENGTH = 10

/** Whether part of an id looks random, like the end of `cus_NffrFeUfNV2Hib`. */
function looksRandom(part: string, isFirstPart: boolean): boolean {
  if (part.length < MIN_RANDOM_PART_LENGTH || /^\d+$/.test(part)) return false
  return !isFirstPart || /\d/.test(part)
}

function replaceDigits(part: string, random: Random): string {
  return part.replace(
    /\d+/g,
    (digits) => random.pick('123456789') + random.chars(DIGITS, digits.length - 1),
  )
}

/** An id in the style of an example: its prefix stays, and its digits and random parts change. */
function idLike(example: string, place: Place): string {
  if (SAFE_INTEGER.test(example)) {
    return String(Number(example) + place.index).padStart(example.length, '0')
  }
  const random = new Random(place.seed)
  const mayBeHex =
    example.length >= MIN_HEX_ID_LENGTH && /[a-f]/.test(example) && /\d/.test(example)
  return example.replace(/[A-Za-z\d]+/g, (part, offset) => {
    if (mayBeHex && /^[a-f\d]{4,}$/.test(part)) return random.chars(HEX, part.length)
    if (looksRandom(part, offset === 0)) return random.chars(ALPHANUMERIC, part.length)
    return replaceDigits(part, random)
  })
}

/** Makes text like an example. Ids and names vary from item to item, and other text is kept. */
export function makerLike(example: string, place: Place): Maker {
  const { name, index, isListItem } = place
  if (DATE_START.test(example)) return () => example

  const isId = isIdName(name)
  const hasPartsToVary = /\d{3}/.test(example) || (isId && /\d|[a-z]{10}/i.test(example))
  if (hasPartsToVary) return (values) => idLike(example, values.place)

  const identifiesItem = isId || isListItem || /(name|label)$/i.test(name)
  if (index === 0 || !identifiesItem) return () => example
  if (/^name$/i.test(name) && CAPITALISED_WORD.test(example)) return (values) => values.firstName
  if (!isId) return makeVariation(example, place)
  const separator = example.includes(' ') ? ' ' : '-'
  return () => `${example}${separator}${index + 1}`
}
