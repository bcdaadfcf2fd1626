import { asArray, asObject, isObject, isPlain, type JsonObject } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'

import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { literal } from '../../spec/refs.ts'
import { isExtended } from './discriminator.ts'

/** The values that a schema's author wrote down. */
export interface Samples {
  examples: unknown[]
  defaults: unknown[]
}

/** Keywords that can make a string in an `enum` invalid. */
const STRING_RESTRICTIONS = [
  'format',
  'pattern',
  'minLength',
  'maxLength',
  'not',
  'oneOf',
  'anyOf',
  'if',
]

/** Whether other parts declare properties, which an example from `part` would lack. */
function othersAddProperties(shape: Shape, part: JsonObject): boolean {
  const { parts } = shape
  // Earlier parts count only in an `allOf` with `part`. Otherwise its example covers them.
  const others = isExtended(shape, part) ? parts : parts.slice(parts.indexOf(part) + 1)
  return others.some(
    (other) => other !== part && Object.keys(asObject(other.properties)).length > 0,
  )
}

function writtenExamples({ example, examples, 'x-example': extension }: JsonObject): unknown[] {
  const named = isObject(examples)
    ? Object.values(examples).map((each) => asObject(each).value)
    : asArray(examples)
  return [example, ...named, extension]
}

function readSamples(shape: Shape): Samples {
  function isUsable(value: unknown, part: JsonObject): boolean {
    if (isPlain(value) && othersAddProperties(shape, part)) return false
    return isValid(shape, value)
  }
  const gather = (read: (part: JsonObject) => unknown[]): unknown[] =>
    shape.parts.toReversed().flatMap((part) =>
      read(part)
        .filter((written) => written !== undefined)
        .map((written) => literal(shape.spec, written))
        .filter((value) => isUsable(value, part)),
    )
  return { examples: gather(writtenExamples), defaults: gather((part) => [part.default]) }
}

/** A schema's examples and defaults that are valid against it, most specific first. */
export const getSamples = perShape(readSamples)

function listedMembers(shape: Shape): unknown[] | undefined {
  const constant = shape.get('const')
  if (constant !== undefined) return [constant]
  const enums = shape.all('enum').map(asArray)
  return enums.findLast((members) => members.length > 0)
}

/** Such an enum needs no validation, which is slow if it has many members. */
function isPlainStringEnum(shape: Shape, members: unknown[]): boolean {
  return (
    shape.parts.length === 1 &&
    shape.type === 'string' &&
    STRING_RESTRICTIONS.every((keyword) => shape.get(keyword) === undefined) &&
    members.every((member) => typeof member === 'string')
  )
}

function readMembers(shape: Shape): unknown[] | undefined {
  const listed = listedMembers(shape)
  if (!listed) return undefined
  const valid = isPlainStringEnum(shape, listed)
    ? listed
    : listed.filter((member) => isValid(shape, member))
  const nonEmpty = valid.filter((member) => member !== null && member !== '')
  return nonEmpty.length > 0 ? nonEmpty : valid
}

/** The valid values of `const` or `enum`. Null and `""` are left out if there are others. */
export const getMembers = perShape(readMembers)
