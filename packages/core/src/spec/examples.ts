import { fromBase64 } from '../http/bytes.ts'
import { toText } from '../json/text.ts'
import { asObject, asString, getOwn, isObject, remember } from '../json/values.ts'
import type { OperationNode } from './operation.ts'
import { child, follow, type Located, literal } from './refs.ts'
import { declaredStatuses, defaultStatus, responseFor } from './responses.ts'
import type { Spec } from './spec.ts'

/** The keys of an Example Object that hold its value, the preferred one first. */
const VALUE_KEYS = ['dataValue', 'value', 'serializedValue']
const OTHER_KEYS = ['summary', 'description', 'externalValue']

const contents = new WeakMap<Located, Map<string, Located>>()

/** The `content` of a response or request body. A null or a broken `$ref` in it reads as `{}`. */
export function contentOf(spec: Spec, holder: Located | undefined): Map<string, Located> {
  if (!holder) return new Map()
  return remember(contents, holder, () => {
    const content = child(spec, holder, 'content') ?? { value: {}, pointer: '' }
    return new Map(
      Object.keys(content.value).map((type) => [
        type,
        child(spec, content, type) ?? { ...content, value: {} },
      ]),
    )
  })
}

function exampleValue(spec: Spec, written: unknown): unknown {
  const example = follow(spec, written).value
  // Some authors put the value straight under its name.
  if (!isObject(example)) return example
  const bytes = getOwn(example['x-specmock-bytes'], 'base64')
  if (typeof bytes === 'string') return fromBase64(bytes)
  const key = VALUE_KEYS.find((each) => example[each] !== undefined)
  if (key) return literal(spec, example[key])
  const isMetadata = (each: string): boolean => OTHER_KEYS.includes(each) || /^x-.*$/.test(each)
  return Object.keys(example).every(isMetadata) ? undefined : example
}

/**
 * Whether an example's value had to be guessed: it is no Example Object, or its value is a `$ref`
 * into the document. Such an example is served by default only where it fits its schema.
 */
export function isGuess(spec: Spec, { value: media }: Located, name: string): boolean {
  const written = getOwn(follow(spec, media.examples).value, name)
  if (written === undefined) return false
  const example = asObject(follow(spec, written).value)
  const ref = toText(asObject(example.value).$ref)
  if (/^#\/(components|definitions|paths)\//.test(ref)) return true
  return ![...VALUE_KEYS, 'externalValue'].some((key) => key in example)
}

/**
 * The examples of a Media Type or Header Object by name. The one under `example` has the name ''.
 */
export function examplesOf(spec: Spec, { value: media }: Located): Map<string, unknown> {
  const examples = new Map<string, unknown>()
  if (media.example !== undefined) examples.set('', literal(spec, media.example))
  for (const [name, written] of Object.entries(asObject(follow(spec, media.examples).value))) {
    const value = exampleValue(spec, written)
    if (value !== undefined) examples.set(name, value)
  }
  return examples
}

/** What OpenAPI 3.2 says of an example: its `serializedValue`, and whether it has a `dataValue`. */
export function formsOfExample(
  spec: Spec,
  { value: media }: Located,
  name: string,
): { serialised: string | undefined; isData: boolean } {
  const example = asObject(follow(spec, getOwn(follow(spec, media.examples).value, name)).value)
  return { serialised: asString(example.serializedValue), isData: example.dataValue !== undefined }
}

/** Names of the examples under one status, or under all. */
export function exampleNames(node: OperationNode, statusCode?: number): string[] {
  const media = (statusCode ? [statusCode] : declaredStatuses(node)).flatMap((status) => [
    ...contentOf(node.spec, responseFor(node, status)).values(),
  ])
  const names = media.flatMap((each) => [...examplesOf(node.spec, each).keys()])
  return [...new Set(names)].filter((name) => name !== '')
}

/** The status whose response has an example of this name. The default status is tried first. */
export function statusOfExample(node: OperationNode, name: string): number | undefined {
  return [defaultStatus(node), ...declaredStatuses(node)].find((status) =>
    exampleNames(node, status).includes(name),
  )
}
