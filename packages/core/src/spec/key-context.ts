import { getOwn } from '../json/values.ts'

// Tells the parts of a document in which `$ref` is a reference from those in which it is data.

/** The key of the document under which other files are embedded. */
export const FILES_KEY = 'x-specmock-files'

/** The key under which the copies of generic schemas are kept, one for each binding. */
export const COPIES_KEY = 'x-specmock-bound'

/** What the keys of an object mean. */
export type KeyContext =
  | 'keywords'
  /** Names that the author chose, as under `properties`. */
  | 'names'
  /** Names of examples, media types, or indexes. */
  | 'examples'
  /** An Example Object. */
  | 'example'
  /** The top of some data, which as a whole may be a reference. */
  | 'value'
  | 'data'

export type KeyPath = readonly (string | number)[]

const NAME_MAPS = new Set([
  '$defs',
  'callbacks',
  'content',
  'definitions',
  'dependentSchemas',
  'encoding',
  'headers',
  'links',
  'mediaTypes',
  'parameters',
  'pathItems',
  'paths',
  'patternProperties',
  'properties',
  'requestBodies',
  'responses',
  'schemas',
  'securitySchemes',
  'webhooks',
  FILES_KEY,
])
/** `body` is that of a rule's response. */
const VALUES = new Set(['example', 'x-example', 'default', 'value', 'dataValue', 'body'])
const DATA = new Set(['enum', 'const', 'stream', 'x-examples'])
const OPERATION_KEYS = ['responses', 'operationId', 'requestBody', 'parameters', '$ref']

/** `patch` is both a method of a path item and the data with which a rule changes a body. */
const isPatchOfRule = (value: unknown): boolean =>
  value !== undefined && OPERATION_KEYS.every((key) => getOwn(value, key) === undefined)

/** The context of the value under a key. */
export function contextBelow(
  context: KeyContext,
  key: string | number,
  value?: unknown,
): KeyContext {
  if (context === 'names') return 'keywords'
  if (context === 'examples') {
    // Swagger has data under each media type. An Example Object's name may have a slash too.
    const isExampleObject = (getOwn(value, 'value') ?? getOwn(value, 'externalValue')) !== undefined
    return typeof key === 'number' || (key.includes('/') && !isExampleObject) ? 'value' : 'example'
  }
  if (context === 'example') return key === 'value' || key === 'dataValue' ? 'value' : 'data'
  if (context !== 'keywords') return 'data'
  if (typeof key === 'number') return 'keywords'
  if (key === 'examples') return 'examples'
  if (VALUES.has(key)) return 'value'
  if (DATA.has(key) || (key === 'patch' && isPatchOfRule(value))) return 'data'
  return NAME_MAPS.has(key) ? 'names' : 'keywords'
}

/** Whether a path leads into literal data or an extension, where a `$ref` or null may be data. */
export function isLiteralPath(path: KeyPath): boolean {
  let context: KeyContext = 'keywords'
  for (const key of path) {
    if (context === 'keywords' && key !== FILES_KEY && String(key).startsWith('x-')) return true
    context = contextBelow(context, key)
  }
  return context === 'value' || context === 'data'
}
