import { requestViolations } from '../contract/request.ts'
import { bodyViolations, headerViolations, SET_MATCH_TYPES } from '../contract/response.ts'
import { toResult, type ValidationResult } from '../contract/violation.ts'
import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { toText } from '../json/text.ts'
import { asList, asObject, tagOf } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { type MockResponse, toData } from '../response/answer.ts'
import { defaultStatus } from '../response/status.ts'
import type { Mock } from './mock.ts'
import type { MockApi } from './types.ts'

function lowerCased(headers: unknown): MockResponse['headers'] {
  const entries: [string, unknown][] =
    tagOf(headers) === 'Headers' ? [...(headers as Headers)] : Object.entries(asObject(headers))
  return Object.fromEntries(entries.map(([name, values]) => [name.toLowerCase(), asList(values).map(toText)]))
}

export function validateRequest(mock: Mock, request: DecodedRequest): ValidationResult {
  const { node, method, url, body } = request
  const fail = (part: 'path' | 'body', keyword: string, message: string) =>
    toResult([{ direction: 'request', in: part, instancePath: '', keyword, message }])
  if (!node) return fail('path', 'operation', `${method} ${url.pathname} matches no operation`)
  return body?.refusal
    ? fail('body', 'limit', body.refusal.detail)
    : toResult(requestViolations(request, node, mock.options.validate?.formats))
}

export function responseValidators({
  catalog,
  options,
}: Mock): Pick<MockApi, 'validateResponse' | 'validateResponseHeaders'> {
  const formats = options.validate?.formats
  function validateResponse(
    name: string,
    response: Response | Partial<MockResponse>,
  ): ValidationResult | Promise<ValidationResult> {
    const node = catalog.find(name)
    if (tagOf(response) === 'Response') {
      const { status: statusCode, headers } = response as Response
      const validate = (text: string) =>
        toResult(bodyViolations(node, toData({ statusCode, headers: [...headers], payload: text || null }), formats))
      return (response as Response).clone().text().then(validate)
    }
    const { statusCode = defaultStatus(node), headers, body } = response as Partial<MockResponse>
    return toResult(bodyViolations(node, { statusCode, headers: lowerCased(headers), body }, formats))
  }
  return {
    validateResponse: validateResponse as MockApi['validateResponse'],
    validateResponseHeaders(name, headers, { statusCode, setMatchType = 'any' } = {}) {
      const node = catalog.find(name)
      if (!SET_MATCH_TYPES.includes(setMatchType))
        throw new SpecmockError(
          'INVALID_OPTION',
          `Unknown setMatchType "${setMatchType}". ${suggest(setMatchType, SET_MATCH_TYPES)}`,
        )
      return toResult(
        headerViolations(
          node,
          { statusCode: statusCode ?? defaultStatus(node), headers: lowerCased(headers) },
          setMatchType,
          formats,
        ),
      )
    },
  }
}
