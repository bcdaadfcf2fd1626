import { wordsOf } from '../json/names.ts'
import { asString, type JsonObject } from '../json/values.ts'
import { mainBranch } from '../schema/branches.ts'
import { perShape } from '../schema/per-shape.ts'
import type { Shape } from '../schema/shape.ts'
import { toNoun } from './paths.ts'

/** Words by which schema names tell the forms of one thing apart. */
const FORM_WORDS = new Set(
  `create created update updated patch patched new get retrieve read write in out input output
  request response res resp dto model entity resource view vm schema serializer public private
  summary detail details detailed simple minimal full brief nested short base basic nullable
  list info ref json jsonld jsonhal with`.split(/\s+/),
)

/** `user` for the schemas `UserPublic`, `CreateUserDto` and `simple-user`. */
export const getSchemaKind = perShape((shape): string | undefined => {
  const main = mainBranch(shape)
  const name = shape.name ?? main.name ?? asString(main.get('title')) ?? ''
  const words = wordsOf(name.replace(/List(Item|Entry)$|\bv\d+\b/, ''))
    .split(' ')
    .filter((word) => !FORM_WORDS.has(word))
  return toNoun([...new Set(words)].join('')) || undefined
})

/** Whether at least half of the smaller schema's fields are in the other. */
export function overlaps(a: Shape, b: Shape): boolean {
  const [first, second] = [mainBranch(a), mainBranch(b)]
  const shared = first.propertyNames.filter((name) => second.declares(name)).length
  return shared > 0 && shared * 2 >= Math.min(...[first, second].map(countFields))
}

const countFields = (shape: Shape): number => shape.propertyNames.length

/**
 * Whether every field of a summary, which has more than an id and a name, is in the other schema.
 */
export function isSummaryOf(summary: Shape, whole: Shape): boolean {
  return countFields(mainBranch(summary)) > 2 && hasOnlyFieldsOf(summary, whole)
}

/** Whether two schemas are forms of one thing, going by their names and fields alone. */
export function isSameKind(a: Shape, b: Shape): boolean {
  if (a === b) return true
  const [first, second] = [getSchemaKind(a), getSchemaKind(b)]
  if (first !== undefined && second !== undefined) return first === second && overlaps(a, b)
  // A schema without a name is often a copy, or a copy with a few fields left out.
  const [small, large] = [mainBranch(a), mainBranch(b)].sort(
    (x, y) => countFields(x) - countFields(y),
  )
  return (
    !!small &&
    !!large &&
    countFields(small) * 3 >= countFields(large) * 2 &&
    isSummaryOf(small, large)
  )
}

/** Whether two schemas are the same one, or are named as forms of it, as `Pet` and `PetSummary`. */
export function isSameSchema(a: Shape, b: Shape): boolean {
  const [first, second] = [mainBranch(a), mainBranch(b)]
  const holdsFields = (part: JsonObject): boolean => part.properties !== undefined
  const [ofFirst, ofSecond] = [first.parts.filter(holdsFields), second.parts.filter(holdsFields)]
  const hasSameParts =
    ofFirst.length === ofSecond.length && ofFirst.every((part) => ofSecond.includes(part))
  if (a === b || (ofFirst.length > 0 && hasSameParts)) return true
  return getSchemaKind(a) !== undefined && getSchemaKind(a) === getSchemaKind(b) && overlaps(a, b)
}

/** Whether the second schema has every field of the first. */
export const hasOnlyFieldsOf = (part: Shape, whole: Shape): boolean =>
  mainBranch(part).propertyNames.every((name) => mainBranch(whole).declares(name))

/** Some generators write a schema out at each use. */
export const hasSameFields = (a: Shape, b: Shape): boolean =>
  hasOnlyFieldsOf(a, b) && hasOnlyFieldsOf(b, a)
