import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { safeHeaderValue } from '../http/headers.ts'
import { toText } from '../json/text.ts'
import { asList } from '../json/values.ts'
import { exampleNames, statusOfExample } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { defaultStatus } from '../spec/responses.ts'
import type { Reply } from './reply.ts'

/** Throws where a reply names an example that its status lacks. */
export function statusOfReply(node: OperationNode, { statusCode, example }: Reply): number {
  if (example === undefined) return statusCode ?? defaultStatus(node)
  const names = exampleNames(node, statusCode)
  if (names.includes(example)) {
    return statusCode ?? statusOfExample(node, example) ?? defaultStatus(node)
  }
  const under = statusCode ? ` under ${statusCode}` : ''
  const text = `${node.name} has no example "${example}"${under}. ${suggest(example, names)}`
  throw new SpecmockError('UNKNOWN_RESPONSE', text)
}

export function writtenHeaders({ headers = {} }: Reply): [string, string][] {
  return Object.entries(headers).flatMap(([name, values]) =>
    asList(values).map((value): [string, string] => [
      name.toLowerCase(),
      safeHeaderValue(toText(value)),
    ]),
  )
}
