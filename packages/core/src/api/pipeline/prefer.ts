import type { RawResponse } from '../../http/response.ts'
import { problem } from '../../http/response.ts'
import type { Preference } from '../../request/prefer.ts'
import type { Reply } from '../../response/reply.ts'
import { exampleNames } from '../../spec/examples.ts'
import type { OperationNode } from '../../spec/operation.ts'
import { responseKey, statusFor } from '../../spec/responses.ts'

/** Whether the `Prefer` header chooses a response. A seed alone only changes the data. */
export function choosesResponse(preference: Preference | undefined): boolean {
  return Boolean(preference?.code || preference?.example || preference?.dynamic === 'true')
}

/** The key under `responses` for a code such as `404`, `4xx` or `default`. */
function keyOfCode(node: OperationNode, code: string): string | undefined {
  if (/^[2-5]\d\d$/.test(code)) return responseKey(node, Number(code))
  // An informational status cannot be sent as a final response.
  if (code.startsWith('1')) return undefined
  return [code, code.toUpperCase()].find((key) => node.responses.has(key))
}

/** The response that the `Prefer` header asks for, or a 404 that lists what the spec has. */
export function preferredReply(node: OperationNode, preference?: Preference): Reply | RawResponse {
  const { code, example } = preference ?? {}
  const key = code && keyOfCode(node, code)
  if (code && !key) {
    const available = [...node.responses.keys()]
    const cause = `${node.name} has no response for the code ${code}.`
    return problem(404, `${cause} It has: ${available.join(', ')}.`, { available })
  }
  const statusCode = key ? Number(code) || statusFor(node, key) : undefined
  const available = exampleNames(node, statusCode)
  if (example === undefined || available.includes(example)) return { statusCode, example }
  const cause = `${node.name} has no example "${example}"${code ? ` under ${code}` : ''}.`
  return problem(404, `${cause} It has: ${available.join(', ') || 'none'}.`, { available })
}
