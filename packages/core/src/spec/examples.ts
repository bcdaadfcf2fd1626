import { fromBase64 } from '../http/bytes.ts'
import { toText } from '../json/text.ts'
import { asObject, getOwn, isObject, remember } from '../json/values.ts'
import type { OperationNode } from '../spec/operation.ts'
import { child, follow, type Located, literal } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import { declaredStatuses, defaultStatus, responseFor } from './responses.ts'

const contents = new WeakMap<Located, Map<string, Located>>()

/** The Media Type Objects of a response or request body. One that is null or dangles still declares its type. */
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
  const key = ['dataValue', 'value', 'serializedValue'].find((each) => example[each] !== undefined)
  if (key) return literal(spec, example[key])
  return Object.keys(example).every((each) =>
    /^(summary|description|externalValue|x-.*)$/.test(each),
  )
    ? undefined
    : example
}

/** An example that is not written as OpenAPI asks, or is borrowed from elsewhere, is the default only where it is valid. */
export function isGuess(spec: Spec, { value: media }: Located, name: string): boolean {
  const written = getOwn(follow(spec, media.examples).value, name)
  if (written === undefined) return false
  const example = asObject(follow(spec, written).value)
  const isBorrowed = /^#\/(components|definitions|paths)\//.test(
    toText(asObject(example.value).$ref),
  )
  return (
    isBorrowed ||
    !['value', 'dataValue', 'serializedValue', 'externalValue'].some((key) => key in example)
  )
}

/** The examples of a Media Type or Header Object by name. The one under `example` has the name ''. */
export function examplesOf(spec: Spec, { value: media }: Located): Map<string, unknown> {
  const examples = new Map<string, unknown>()
  if (media.example !== undefined) examples.set('', literal(spec, media.example))
  for (const [name, written] of Object.entries(asObject(follow(spec, media.examples).value))) {
    const value = exampleValue(spec, written)
    if (value !== undefined) examples.set(name, value)
  }
  return examples
}

/** Names of the examples under one status, or under all. */
export function exampleNames(node: OperationNode, statusCode?: number): string[] {
  const media = (statusCode ? [statusCode] : declaredStatuses(node)).flatMap((status) => [
    ...contentOf(node.spec, responseFor(node, status)).values(),
  ])
  return [...new Set(media.flatMap((each) => [...examplesOf(node.spec, each).keys()]))].filter(
    Boolean,
  )
}

/** An example named without a status brings its own. */
export function statusOfExample(node: OperationNode, name: string): number | undefined {
  return [defaultStatus(node), ...declaredStatuses(node)].find((status) =>
    exampleNames(node, status).includes(name),
  )
}
