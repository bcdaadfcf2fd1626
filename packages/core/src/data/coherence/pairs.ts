import { capitalise, squash, wordsOf } from '../../json/names.ts'
import { toText } from '../../json/text.ts'
import { setOwn } from '../../json/values.ts'
import { perText } from '../../runtime/cache.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { getMembers } from '../engine/examples.ts'
import { either } from '../meanings/either.ts'
import { type GeneratedObject, isAuthored } from './generated-object.ts'

/** Makes two properties of an object agree. */
type Agreement = (object: GeneratedObject, first: string, second: string) => void

const MEDIA_TYPES = new Map([
  ['pdf', 'application/pdf'],
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['csv', 'text/csv'],
  ['json', 'application/json'],
  ['mp4', 'video/mp4'],
  ['mp3', 'audio/mpeg'],
])
/** A code such as `in_progress`, and not an id or a sentence. */
const CODE = /^[A-Za-z][A-Za-z_ -]{0,30}$/

/** Returns whether the property could be set. */
function trySet(object: GeneratedObject, name: string, value: unknown): boolean {
  if (value === undefined || isAuthored(object, name)) return false
  if (!isValid(object.shape.property(name), value)) return false
  setOwn(object.value, name, value)
  return true
}

/** The member of the enum `to` that matches the value of `from`, by spelling or by position. */
function counterpart({ value, shape }: GeneratedObject, from: string, to: string): unknown {
  const members = getMembers(shape.property(to)) ?? []
  const others = getMembers(shape.property(from)) ?? []
  const spelling = squash(toText(value[from]))
  const alike = members.find((member) => squash(toText(member)) === spelling)
  if (alike !== undefined || members.length !== others.length) return alike
  return members[others.indexOf(value[from])]
}

const agreeLabel: Agreement = (object, label, code) => {
  const { value, shape } = object
  const [labelText, codeText] = [value[label], value[code]]
  if (typeof labelText !== 'string') return
  if (trySet(object, label, counterpart(object, code, label))) return
  if (trySet(object, code, counterpart(object, label, code))) return
  if (typeof codeText !== 'string' || !CODE.test(codeText)) return
  // A label is kept if it can be, as it is more telling than a value that nothing is known about.
  const isCodeFree = code === 'value' && !getMembers(shape.property(code))
  if (isCodeFree && trySet(object, code, wordsOf(labelText).replaceAll(' ', '_') || undefined))
    return
  trySet(object, label, capitalise(wordsOf(codeText)))
}

const agreeFileType: Agreement = (object, file, type) => {
  const [fileName, typeText] = [object.value[file], object.value[type]]
  if (typeof fileName !== 'string' || typeof typeText !== 'string') return
  const dot = fileName.lastIndexOf('.')
  const extension = fileName.slice(dot + 1)
  if (!MEDIA_TYPES.has(extension)) return
  const isMediaType = typeText.includes('/')
  if (!isMediaType && !MEDIA_TYPES.has(typeText)) return
  if (trySet(object, type, isMediaType ? MEDIA_TYPES.get(extension) : extension)) return
  const [fitting] = [...MEDIA_TYPES].find((spellings) => spellings.includes(typeText)) ?? []
  if (fitting) trySet(object, file, `${fileName.slice(0, dot)}.${fitting}`)
}

const agreeBounds: Agreement = (object, min, max) => {
  const [low, high] = [object.value[min], object.value[max]]
  if (typeof low !== 'number' || typeof high !== 'number' || low <= high) return
  trySet(object, min, high)
  trySet(object, max, low)
}

/** A pattern for the words of one name, the words that the other may have, and their agreement. */
const RULES: [first: RegExp, seconds: string[], agree: Agreement][] = [
  [/^(label|display name)$/, ['value'], agreeLabel],
  [/^(.+) (label|display|display name)$/, ['$1'], agreeLabel],
  [/^(file ?name|name)$/, ['mime type', 'mimetype', 'content type', 'media type'], agreeFileType],
  [/^(file ?name|name)$/, ['extension', 'file extension', 'file type'], agreeFileType],
  [/^(.+ )?min(imum)?( .+)?$/, ['$1max$2$3'], agreeBounds],
]

const ANY_FIRST = either(...RULES.map(([first]) => first))
const wordsOfName = perText(wordsOf)

type Pair = [first: string, second: string, agree: Agreement]

function findPairs(shape: Shape): Pair[] {
  const names = new Map(shape.propertyNames.map((name) => [wordsOfName(name), name]))
  const pairs: Pair[] = []
  for (const [words, first] of names) {
    if (!ANY_FIRST.test(words)) continue
    for (const [pattern, seconds, agree] of RULES) {
      if (!pattern.test(words)) continue
      const second = seconds.map((each) => names.get(words.replace(pattern, each))).find(Boolean)
      if (second) pairs.push([first, second, agree])
    }
  }
  return pairs
}

const getPairs = perShape(findPairs)

/** Matches a label to its value, a file's type to its name, and a minimum to its maximum. */
export function agreePairs(object: GeneratedObject): void {
  const { value, shape } = object
  for (const [first, second, agree] of getPairs(shape)) {
    if (Object.hasOwn(value, first) && Object.hasOwn(value, second)) agree(object, first, second)
  }
}
