import type { Faker } from '@faker-js/faker'
import { messageOf, SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { preview, toText, tryParseJson } from '../json/text.ts'
import { asList, asNumber, getOwn, isObject, mapLeaves, tagOf } from '../json/values.ts'
import { seededFaker } from './faker.ts'
import { modernise } from './faker-names.ts'

type Generator = (...args: unknown[]) => unknown

const MODULES = [
  ...[
    'airline',
    'animal',
    'book',
    'color',
    'commerce',
    'company',
    'database',
    'datatype',
    'date',
    'finance',
    'food',
  ],
  ...[
    'git',
    'hacker',
    'helpers',
    'image',
    'internet',
    'location',
    'lorem',
    'music',
    'number',
    'person',
    'phone',
  ],
  ...['science', 'string', 'system', 'vehicle', 'word'],
]
/** The other helpers evaluate expressions or call what they are given. */
const HELPERS =
  /^(arrayElements?|weightedArrayElement|objectKey|objectValue|uniqueArray|shuffle|slugify|replaceSymbols|rangeToNumber)$/
/** Their numbers are bounds. For every other generator a number is a length. */
const BOUNDED =
  /^(number\.|date\.|finance\.amount|commerce\.price|image\.|location\.l(at|ong)itude|helpers\.(range|weighted|object))/
const MAX_LENGTH = 1000

const fail = (text: string): never => {
  throw new SpecmockError('INVALID_FAKER', text)
}

function generatorOf(faker: Faker, name: string): Generator | undefined {
  const [module = '', method = '', more] = name.split('.')
  if (
    more !== undefined ||
    !MODULES.includes(module) ||
    (module === 'helpers' && !HELPERS.test(method))
  )
    return undefined
  const found = getOwn(getOwn(faker, module), method)
  return typeof found === 'function' && !(method in Object.prototype)
    ? (found as Generator)
    : undefined
}

const generatorNames = (faker: Faker): string[] =>
  MODULES.flatMap((module) =>
    Object.keys(getOwn(faker, module) ?? {}).map((method) => `${module}.${method}`),
  ).filter((name) => generatorOf(faker, name))

/** JSON, and the bare keys and single quotes that people write out of habit. */
function parseArguments(text: string): unknown[] {
  const json = text.replace(
    /"(?:[^"\\]|\\.)*"|'([^']*)'|([A-Za-z_]\w*)(?=\s*:)/g,
    (whole, quoted, key) => ((quoted ?? key) === undefined ? whole : JSON.stringify(quoted ?? key)),
  )
  return (
    (tryParseJson(`[${json}]`) as unknown[] | undefined) ??
    fail(`Cannot read the arguments (${text}). Write them as JSON, such as ({ "max": 20 }).`)
  )
}

function asksTooMuch(value: unknown, isLength: boolean): boolean {
  if (typeof value === 'string')
    return /\{\d*,?\d{4,}/.test(value) || (isLength && (asNumber(value) ?? 0) > MAX_LENGTH)
  if (Array.isArray(value)) return false
  if (isObject(value))
    return Object.entries(value).some(([key, item]) =>
      asksTooMuch(item, isLength || /count|length/i.test(key)),
    )
  return isLength && (asNumber(value) ?? 0) > MAX_LENGTH
}

function call(faker: Faker, written: string, given: unknown[]): unknown {
  const { name, args } = modernise(written.replace(/^faker\./, ''), given)
  const generator =
    generatorOf(faker, name) ??
    fail(`faker has no generator ${preview(written)}. ${suggest(name, generatorNames(faker))}`)
  if (args.some((arg) => asksTooMuch(arg, !BOUNDED.test(name))))
    fail(`${written} asks for a length over ${MAX_LENGTH}. Ask for less, or use x-count.`)
  try {
    return mapLeaves(generator(...args), (leaf) =>
      tagOf(leaf) === 'Date'
        ? (leaf as Date).toISOString()
        : typeof leaf === 'function'
          ? null
          : leaf,
    )
  } catch (error) {
    return fail(
      `${written} failed: ${messageOf(error)} Check its arguments against faker's documentation.`,
    )
  }
}

function evaluate(faker: Faker, expression: string): unknown {
  const [, name = expression, args = ''] =
    /^\s*([\w.]+)\s*(?:\((.*)\))?\s*$/s.exec(expression) ?? []
  return call(faker, name, parseArguments(args))
}

/** Runs an `x-faker` value: a generator's name, a call with JSON arguments, or a template of those. */
export function runFaker(faker: Faker, written: unknown): unknown {
  // json-schema-faker's form: { "number.int": [{ "max": 20 }] }.
  const [entry] = isObject(written) ? Object.entries(written) : []
  if (entry) return call(faker, entry[0], asList(entry[1]))
  if (typeof written !== 'string')
    return fail(
      `x-faker is ${preview(written)}. Give a generator's name, such as person.firstName.`,
    )
  if (!written.includes('{{')) return evaluate(faker, written)
  const template = /\{\{\s*([\w.]+(?:\(.*?\))?)\s*\}\}/gs
  const [first] = written.matchAll(template)
  if (first?.[0] === written) return evaluate(faker, first[1] ?? '')
  return written.replace(template, (_, expression: string) => toText(evaluate(faker, expression)))
}

/** Throws what a request would run into. */
export const checkFaker = (written: unknown): unknown => runFaker(seededFaker(0), written)
