import { requestViolations } from '../../contract/request.ts'
import { bodyViolations, headerViolations } from '../../contract/response.ts'
import { SET_MATCH_TYPES, toResult, type ValidationResult } from '../../contract/violation.ts'
import { SpecmockError } from '../../diagnostics/error.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import type { MockResponse } from '../../http/response.ts'
import { toData } from '../../http/response.ts'
import { toText } from '../../json/text.ts'
import { asList, asObject, tagOf } from '../../json/values.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import { defaultStatus } from '../../spec/responses.ts'
import type { MockConfig } from '../setup/config.ts'
import type { MockApi } from '../types.ts'

function lowerCased(headers: unknown): MockResponse['headers'] {
  const entries: [string, unknown][] =
    tagOf(headers) === 'Headers' ? [...(headers as Headers)] : Object.entries(asObject(headers))
  return Object.fromEntries(
    entries.map(([name, values]) => [name.toLowerCase(), asList(values).map(toText)]),
  )
}

const readData = async (response: Response): Promise<MockResponse> =>
  toData({
    statusCode: response.status,
    headers: [...response.headers],
    payload: (await response.text()) || null,
  })

export function validateRequest(
  { options }: MockConfig,
  request: DecodedRequest,
): ValidationResult {
  const { node, method, url, body } = request
  const fail = (part: 'path' | 'body', keyword: string, message: string) =>
    toResult([{ direction: 'request', in: part, instancePath: '', keyword, message }])
  if (!node) return fail('path', 'operation', `${method} ${url.pathname} matches no operation`)
  return body?.refusal
    ? fail('body', 'limit', body.refusal.detail)
    : toResult(requestViolations(request, node, options.validate?.formats))
}

export async function validateResponse(
  { catalog, options }: MockConfig,
  ...[name, response]: Parameters<MockApi['validateResponse']>
): Promise<ValidationResult> {
  const node = catalog.find(name)
  const data =
    tagOf(response) === 'Response'
      ? await readData(response as Response)
      : (response as Partial<MockResponse>)
  const { statusCode = defaultStatus(node), headers, body } = data
  const sent = { statusCode, headers: lowerCased(headers), body }
  return toResult(bodyViolations(node, sent, options.validate?.formats))
}

export function validateResponseHeaders(
  { catalog, options }: MockConfig,
  ...[name, headers, given = {}]: Parameters<MockApi['validateResponseHeaders']>
): ValidationResult {
  const node = catalog.find(name)
  const { statusCode = defaultStatus(node), setMatchType = 'any' } = given
  if (!SET_MATCH_TYPES.includes(setMatchType)) {
    throw new SpecmockError(
      'INVALID_OPTION',
      `Unknown setMatchType "${setMatchType}". ${suggest(setMatchType, SET_MATCH_TYPES)}`,
    )
  }
  const sent = { statusCode, headers: lowerCased(headers) }
  return toResult(headerViolations(node, sent, setMatchType, options.validate?.formats))
}
