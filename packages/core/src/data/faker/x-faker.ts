import type { Faker } from '@faker-js/faker'
import { messageOf, SpecmockError } from '../../diagnostics/error.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import { preview, toText, tryParseJson } from '../../json/text.ts'
import {
  asList,
  asNumber,
  asObject,
  getOwn,
  isObject,
  mapLeaves,
  tagOf,
} from '../../json/values.ts'
import { modernise } from './faker-names.ts'

type Generator = (...args: unknown[]) => unknown

// biome-ignore format: a word list is easier to scan in rows
const MODULES = [
  'airline', 'animal', 'book', 'color', 'commerce', 'company', 'database', 'datatype', 'date',
  'finance', 'food', 'git', 'hacker', 'helpers', 'image', 'internet', 'location', 'lorem', 'music',
  'number', 'person', 'phone', 'science', 'string', 'system', 'vehicle', 'word',
]
/** The other helpers evaluate expressions or call their arguments, which a spec must not do. */
const SAFE_HELPERS = [
  'arrayElement',
  'arrayElements',
  'weightedArrayElement',
  'objectKey',
  'objectValue',
  'uniqueArray',
  'shuffle',
  'slugify',
  'replaceSymbols',
  'rangeToNumber',
]
/** Prefixes of generators whose numeric arguments are bounds. For the others they are lengths. */
const TAKES_BOUNDS = [
  'number.',
  'date.',
  'image.',
  'finance.amount',
  'commerce.price',
  'location.latitude',
  'location.longitude',
  'helpers.range',
  'helpers.weighted',
  'helpers.object',
]
const MAX_LENGTH = 1000

/** A quantifier of four or more digits, such as `{5000}`. */
const HUGE_QUANTIFIER = /\{\d*,?\d{4,}/
/** A double-quoted string, a single-quoted string (group 1), or an unquoted key (group 2). */
const STRING_OR_BARE_KEY = /"(?:[^"\\]|\\.)*"|'([^']*)'|([A-Za-z_]\w*)(?=\s*:)/g
/** `name` or `name(arguments)`. */
const CALL = /^\s*([\w.]+)\s*(?:\((.*)\))?\s*$/s
/** A call between `{{` and `}}`. */
const PLACEHOLDER = /\{\{\s*([\w.]+(?:\(.*?\))?)\s*\}\}/gs

function fail(text: string): never {
  throw new SpecmockError('INVALID_FAKER', text)
}

function findGenerator(faker: Faker, name: string): Generator | undefined {
  const [module = '', method = '', ...rest] = name.split('.')
  if (rest.length > 0 || !MODULES.includes(module) || method in Object.prototype) return undefined
  if (module === 'helpers' && !SAFE_HELPERS.includes(method)) return undefined
  const found = getOwn(getOwn(faker, module), method)
  return typeof found === 'function' ? (found as Generator) : undefined
}

const generatorNames = (faker: Faker): string[] =>
  MODULES.flatMap((module) =>
    Object.keys(getOwn(faker, module) ?? {}).map((method) => `${module}.${method}`),
  ).filter((name) => findGenerator(faker, name))

/** Reads JSON, and also accepts JavaScript's unquoted keys and single quotes. */
function parseArguments(text: string): unknown[] {
  const json = text.replace(STRING_OR_BARE_KEY, (match, singleQuoted, bareKey) => {
    const unquoted = singleQuoted ?? bareKey
    return unquoted === undefined ? match : JSON.stringify(unquoted)
  })
  const args = tryParseJson(`[${json}]`)
  if (Array.isArray(args)) return args
  fail(`Cannot read the arguments (${text}). Write them as JSON, such as ({ "max": 20 }).`)
}

function exceedsMaxLength(argument: unknown, isLength: boolean): boolean {
  if (typeof argument === 'string' && HUGE_QUANTIFIER.test(argument)) return true
  if (isObject(argument)) {
    return Object.entries(argument).some(([key, value]) =>
      exceedsMaxLength(value, isLength || /count|length/i.test(key)),
    )
  }
  return isLength && (asNumber(argument) ?? 0) > MAX_LENGTH
}

function toJsonLeaf(leaf: unknown): unknown {
  if (tagOf(leaf) === 'Date') return (leaf as Date).toISOString()
  return typeof leaf === 'function' ? null : leaf
}

function callGenerator(faker: Faker, writtenName: string, writtenArgs: unknown[]): unknown {
  const { name, args } = modernise(writtenName.replace(/^faker\./, ''), writtenArgs)
  const generator = findGenerator(faker, name)
  if (!generator) {
    fail(`faker has no generator ${preview(writtenName)}. ${suggest(name, generatorNames(faker))}`)
  }
  const takesLengths = !TAKES_BOUNDS.some((prefix) => name.startsWith(prefix))
  if (args.some((argument) => exceedsMaxLength(argument, takesLengths))) {
    fail(`${writtenName} asks for a length over ${MAX_LENGTH}. Ask for less, or use x-count.`)
  }
  try {
    return mapLeaves(generator(...args), toJsonLeaf)
  } catch (error) {
    const remedy = "Check its arguments against faker's documentation."
    fail(`${writtenName} failed: ${messageOf(error)} ${remedy}`)
  }
}

function evaluate(faker: Faker, expression: string): unknown {
  const [, name = expression, args = ''] = CALL.exec(expression) ?? []
  return callGenerator(faker, name, parseArguments(args))
}

function evaluateTemplate(faker: Faker, template: string): unknown {
  const [first] = template.matchAll(PLACEHOLDER)
  // A template that is only one placeholder keeps its value's type.
  if (first?.[0] === template) return evaluate(faker, first[1] ?? '')
  return template.replace(PLACEHOLDER, (_, call: string) => toText(evaluate(faker, call)))
}

/** Runs an `x-faker` value: a generator's name, a call with arguments, or a template of those. */
export function runFaker(faker: Faker, written: unknown): unknown {
  if (typeof written === 'string') {
    return written.includes('{{') ? evaluateTemplate(faker, written) : evaluate(faker, written)
  }
  // json-schema-faker's form: { "number.int": [{ "max": 20 }] }.
  const [name] = Object.keys(asObject(written))
  if (name !== undefined) return callGenerator(faker, name, asList(getOwn(written, name)))
  fail(`x-faker is ${preview(written)}. Give a generator's name, such as person.firstName.`)
}
