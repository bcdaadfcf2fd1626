import { toText } from '../json/text.ts'
import { asArray, asObject, isObject, isPlain, type JsonObject, remember } from '../json/values.ts'
import { canBacktrackBadly, compilePattern } from '../schema/pattern.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { literal } from '../spec/refs.ts'

export interface Samples {
  examples: unknown[]
  defaults: unknown[]
}

/** A parent's example lacks what its child adds, even where all of that is optional. */
function speaksForAll(shape: Shape, part: JsonObject): boolean {
  const later = shape.parts.slice(shape.parts.indexOf(part) + 1)
  const isMember = later.some((each) => asArray(each.allOf).length > 1)
  return !(isMember ? shape.parts : later).some(
    (each) => each !== part && Object.keys(asObject(each.properties)).length > 0,
  )
}

function writtenExamples({ example, examples, 'x-example': extension }: JsonObject): unknown[] {
  const named = isObject(examples)
    ? Object.values(examples).map((each) => asObject(each).value)
    : asArray(examples)
  return [example, ...named, extension]
}

const known = new WeakMap<Shape, Samples>()

/** A schema's examples and defaults that are valid against it, most specific first. */
export function samplesOf(shape: Shape): Samples {
  return remember(known, shape, () => {
    // The validator passes long text unread where a pattern could take forever.
    const isUnchecked = shape
      .all('pattern')
      .some((pattern) => canBacktrackBadly(toText(pattern)) && compilePattern(toText(pattern)))
    const gather = (read: (part: JsonObject) => unknown[]): unknown[] =>
      shape.parts.toReversed().flatMap((part) =>
        read(part)
          .filter((written) => written !== undefined)
          .map((written) => literal(shape.spec, written))
          .filter(
            (value) =>
              !(isUnchecked && toText(value).length > 16) &&
              (!isPlain(value) || speaksForAll(shape, part)) &&
              isValid(shape, value),
          ),
      )
    return { examples: gather(writtenExamples), defaults: gather((part) => [part.default]) }
  })
}

const members = new WeakMap<Shape, unknown[] | undefined>()

/** The values that `const` and `enum` leave, without those that the rest of the schema rules out. */
export function membersOf(shape: Shape): unknown[] | undefined {
  return remember(members, shape, () => {
    const constant = shape.get('const')
    const listed =
      constant === undefined
        ? shape.all('enum').findLast((each) => asArray(each).length > 0)
        : [constant]
    if (!Array.isArray(listed)) return undefined
    const isSimple = (value: unknown): boolean =>
      typeof value === 'string' &&
      shape.parts.length === 1 &&
      shape.type === 'string' &&
      !['format', 'pattern', 'minLength', 'maxLength', 'not', 'oneOf', 'anyOf', 'if'].some(
        (key) => shape.get(key) !== undefined,
      )
    const valid = listed.every(isSimple) ? listed : listed.filter((value) => isValid(shape, value))
    const filled = valid.filter((value) => value !== null && value !== '')
    return filled.length > 0 ? filled : valid
  })
}
