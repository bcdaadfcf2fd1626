import { singular, squash } from '../json/names.ts'
import { toText, tryParseJson } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { asObject, isEqual, isPlain, remember } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { contentOf, exampleNames, examplesOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { lastWordOf, templateOf } from '../spec/path-template.ts'
import type { Located } from '../spec/refs.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'

// `data.examples: 'match'`: the request chooses among the named examples.

/** For each name, whether the request has what each example of that name shows. */
function compareWithRequest(node: OperationNode, request: DecodedRequest): Map<string, boolean[]> {
  const results = new Map<string, boolean[]>()
  const compare = (holder: Located, isSent: (example: unknown) => boolean): void => {
    for (const [name, example] of examplesOf(node.spec, holder)) {
      remember(results, name, () => []).push(isSent(example))
    }
  }
  for (const parameter of node.parameters) {
    const sent = request.value(parameter)
    const isSameText = (a: unknown, b: unknown): boolean => toText(a) === toText(b)
    compare(parameter, (example) => sent !== undefined && isEqual(sent, example, isSameText))
  }
  const { media, typedBody } = request
  if (media) {
    const parse = (example: unknown): unknown =>
      typeof example === 'string' ? tryParseJson(example) : undefined
    compare(media, (example) => isEqual(typedBody, parse(example) ?? example))
  }
  return results
}

/** The name whose request examples all equal the request. With several, the one that has most. */
function nameByRequest(
  node: OperationNode,
  request: DecodedRequest,
  names: string[],
): string | undefined {
  const matching = [...compareWithRequest(node, request)].filter(
    ([name, results]) => names.includes(name) && results.every(Boolean),
  )
  return matching.sort(([, a], [, b]) => b.length - a.length)[0]?.[0]
}

/** The example itself, or the one object that it wraps. */
function listResources(example: unknown): JsonObject[] {
  const object = asObject(typeof example === 'string' ? tryParseJson(example) : example)
  return 'id' in object ? [object] : [object, ...Object.values(object).filter(isPlain)]
}

function nameByPathId(
  node: OperationNode,
  request: DecodedRequest,
  statusCode: number,
): string | undefined {
  const [parameter, value] = Object.entries(request.match?.params ?? {}).at(-1) ?? []
  if (parameter === undefined) return undefined
  const noun = squash(singular(lastWordOf(templateOf(node))))
  const idKeys = [squash(parameter), squash(parameter).replace(noun, ''), 'id', `${noun}id`]
  const hasId = (resource: JsonObject): boolean =>
    Object.entries(resource).some(
      ([key, each]) => idKeys.includes(squash(key)) && toText(each) === value,
    )
  for (const media of contentOf(node.spec, responseFor(node, statusCode)).values()) {
    for (const [name, example] of examplesOf(node.spec, media)) {
      if (name !== '' && listResources(example).some(hasId)) return name
    }
  }
  return undefined
}

/** The name of the response example that fits a request, under one status or under any. */
export function matchExample(
  node: OperationNode,
  request: DecodedRequest,
  statusCode?: number,
): string | undefined {
  return (
    nameByRequest(node, request, exampleNames(node, statusCode)) ??
    nameByPathId(node, request, statusCode ?? defaultStatus(node))
  )
}
