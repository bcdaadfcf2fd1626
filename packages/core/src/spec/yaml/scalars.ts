import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml'
import { UnusualYaml } from './mistakes.ts'

const NULL = /^(~|[Nn]ull|NULL)?$/
const BOOLEAN = /^([Tt]rue|TRUE|[Ff]alse|FALSE)$/
const INTEGER = /^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/
const INFINITY = /^[-+]?\.(inf|Inf|INF)$/
const NOT_A_NUMBER = /^\.(nan|NaN|NAN)$/
/** Spares most text the six patterns above. */
const MAY_BE_TYPED = /^([-+.\d~]|true$|false$|null$|$)/i
const LEADING_ZERO = /^0\d+$/
const BLANK_AFTER_ESCAPE = /\\\r?\n[ \t]*\r?\n/

type ScalarType = 'null' | 'bool' | 'int' | 'float' | 'str'

/** The type of an unquoted scalar in YAML 1.2's core schema, which has no dates and no `yes`. */
function typeOfPlain(text: string): ScalarType {
  if (!MAY_BE_TYPED.test(text)) return 'str'
  if (BOOLEAN.test(text)) return 'bool'
  if (INTEGER.test(text)) return 'int'
  if (NULL.test(text)) return 'null'
  return FLOAT.test(text) || INFINITY.test(text) || NOT_A_NUMBER.test(text) ? 'float' : 'str'
}

/** A tag makes a scalar text, unless it names the type that the text has without quotes. */
export function typeOfScalar(source: string, event: ScalarEvent, text: string): ScalarType {
  if (event.tagStart < 0) return event.style === SCALAR_STYLE.PLAIN ? typeOfPlain(text) : 'str'
  const tag = source.slice(event.tagStart, event.tagEnd)
  const type = typeOfPlain(text)
  return tag === `!!${type}` || tag === `!<tag:yaml.org,2002:${type}>` ? type : 'str'
}

/** A scalar without its quotes and escapes, and with its lines folded. */
export function textOf(source: string, event: ScalarEvent): string {
  const hasEscapes = event.style === SCALAR_STYLE.DOUBLE_QUOTED && !event.fast
  if (hasEscapes && BLANK_AFTER_ESCAPE.test(source.slice(event.valueStart, event.valueEnd))) {
    throw new UnusualYaml('a blank line after an escaped line break')
  }
  return getScalarValue(source, event)
}

function floatToJson(text: string): string {
  if (NOT_A_NUMBER.test(text)) return 'null'
  const number = Number(text)
  if (Number.isFinite(number)) return String(number)
  // JSON has no infinity, but JSON.parse reads these as one.
  return text.startsWith('-') ? '-1e999' : '1e999'
}

/** A scalar as a JSON number, boolean or null. Undefined for one that is a string. */
export function toLiteral(text: string, type: ScalarType, isVersion: boolean): string | undefined {
  if (type === 'str') return undefined
  if (type === 'null') return 'null'
  if (type === 'bool') return text.toLowerCase()
  // `openapi: 3.0` is a version, and 01234 is a postal code. As numbers they would lose a zero.
  if (isVersion || LEADING_ZERO.test(text)) return undefined
  return type === 'int' ? String(BigInt(text)) : floatToJson(text)
}
