import { tryParseJson } from '../json/text.ts'
import {
  asList,
  asNumber,
  asString,
  isDeeperThan,
  isPlain,
  mapValues,
  remember,
} from '../json/values.ts'
import { branchesOf, isBinary, typesOf } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { jsonTextOf, withFilesAsText, withoutJsonBlob } from './parts.ts'

/** Deeper JSON would overflow the stack of whatever copies it, so it stays text. */
const MAX_JSON_DEPTH = 1024
/** A list's schema may contain itself, so text is split into lists only this many times. */
const MAX_LIST_LEVELS = 4
/** By Swagger's `collectionFormat`. */
const DELIMITERS = new Map([
  ['ssv', ' '],
  ['pipes', '|'],
  ['tsv', '\t'],
])

/** A list inside a list is one piece of text, which its own `collectionFormat` divides. */
export const findInnerDelimiter = (list: Shape): string =>
  DELIMITERS.get(asString(list.get('collectionFormat')) ?? '') ?? ','

/** The JSON in a parameter or a form's field. Undefined where it holds none. */
export function parseField(text: string): unknown {
  const value = tryParseJson(text)
  return isDeeperThan(value, MAX_JSON_DEPTH) ? undefined : value
}

/** Of the ways to read something, the first that fits its schema, or else the first. */
export function firstValid<Reading>(
  readings: readonly Reading[],
  shape: Shape,
  toValue: (reading: Reading) => unknown = (reading) => reading,
): Reading | undefined {
  if (readings.length < 2) return readings[0]
  try {
    const valid = readings.findIndex((each) =>
      isValid(shape, withFilesAsText(toValue(each)), 'request'),
    )
    return readings[Math.max(0, valid)]
  } catch {
    // Validation reports a schema that is past the limits.
    return readings[0]
  }
}

function parseNumber(text: string): number | bigint | undefined {
  const number = asNumber(text)
  const losesDigits = /^-?\d{16,400}$/.test(text) && !Number.isSafeInteger(number)
  if (losesDigits) return BigInt(text)
  return Number.isFinite(number) ? number : undefined
}

function asScalar(text: string, types: string[]): unknown[] {
  if (text === 'true' || text === 'false') return types.includes('boolean') ? [text === 'true'] : []
  return types.includes('integer') || types.includes('number') ? asList(parseNumber(text)) : []
}

function asJson(text: string, types: string[]): unknown[] {
  const [takesList, takesObject] = [types.includes('array'), types.includes('object')]
  const json = (takesList || takesObject) && /^\s*[{[]/.test(text) ? parseField(text) : undefined
  if (!isPlain(json)) return json === undefined ? [] : [json]
  return [...(takesObject ? [json] : []), ...(takesList ? [[json]] : [])]
}

/** An enum without a type shows the type by its members. */
function asMember(text: string, shape: Shape): unknown {
  const members = [shape.get('const') ?? [], shape.get('enum') ?? []].flat()
  return members.find((each) => typeof each !== 'object' && String(each) === text) ?? text
}

/** Converts one value. A recursive union asks for the same part again under each branch. */
class Conversion {
  private readonly known = new Map<unknown, Map<Shape, unknown>>()

  convert(value: unknown, shape: Shape, listLevel = 0): unknown {
    if (typeof value === 'string') return this.fromText(value, shape, listLevel)
    if (typeof value !== 'object' || value === null) return value
    const byShape = remember(this.known, value, () => new Map<Shape, unknown>())
    return remember(byShape, shape, () => {
      const type = Array.isArray(value) ? 'array' : 'object'
      const all = branchesOf(shape)
      const fitting = all.filter((branch) => typesOf(branch).includes(type))
      const branches = new Set([...fitting, ...all])
      return firstValid(
        [...branches].map((branch) => this.fromObject(value, branch, listLevel)),
        shape,
      )
    })
  }

  private fromObject(value: object, branch: Shape, listLevel: number): unknown {
    const isList = typesOf(branch).includes('array')
    if (Array.isArray(value)) {
      return value.map((item, index) =>
        isList ? this.convert(item, branch.item(index), 1) : this.convert(item, branch),
      )
    }
    if (isPlain(value)) {
      return mapValues(value, (item, name) => this.convert(item, branch.property(name)))
    }
    if (isBinary(branch)) return value
    const isData = branch.type !== 'string' && branch.type !== 'any'
    if (isList && listLevel < MAX_LIST_LEVELS) {
      const item = this.convert(value, branch.item(0), listLevel + 1)
      return Array.isArray(item) ? item : [item]
    }
    const text = isData ? jsonTextOf(value) : undefined
    return text === undefined ? withoutJsonBlob(value) : (parseField(text) ?? text)
  }

  private splitList(text: string, branch: Shape, listLevel: number): unknown[] {
    const parts = listLevel > 0 ? text.split(findInnerDelimiter(branch)) : [text]
    if (listLevel >= MAX_LIST_LEVELS) return parts
    return parts.map((part, index) => this.convert(part, branch.item(index), listLevel + 1))
  }

  /** The readings are tried from the most telling: a number, flag or JSON; text; null; a list. */
  private fromText(text: string, shape: Shape, listLevel: number): unknown {
    const branches = branchesOf(shape)
    const types = branches.flatMap(typesOf)
    const readings = [...asScalar(text, types), ...asJson(text, types)]
    for (const branch of branches) {
      if (branch.type === 'any') readings.push(asMember(text, branch))
    }
    if (types.includes('string')) readings.push(text)
    const isNullable = branches.some((branch) => branch.isNullable)
    if (isNullable && (text === '' || text === 'null')) readings.push(null)
    for (const branch of branches) {
      if (typesOf(branch).includes('array')) readings.push(this.splitList(text, branch, listLevel))
    }
    return readings.length > 0 ? firstValid([...new Set(readings)], shape) : text
  }
}

/** Converts text from a URL, header or form to its schema's types. What does not fit is kept. */
export const coerce = (value: unknown, shape: Shape): unknown =>
  new Conversion().convert(value, shape)
