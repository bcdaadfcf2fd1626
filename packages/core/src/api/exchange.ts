import type { SecurityOutcome } from '../contract/security.ts'
import { toResult, type Violation } from '../contract/violation.ts'
import { toSeed } from '../data/random.ts'
import { type Location, SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { clone } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { type Preference, readPreference } from '../request/prefer.ts'
import { type Answer, type MockResponse, toData } from '../response/answer.ts'
import { compose } from '../response/compose.ts'
import type { DataSource } from '../response/source.ts'
import { responseFor } from '../response/status.ts'
import type { ConditionResult } from '../rules/types.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Mock, State } from './mock.ts'
import type { AnsweredBy, Call, HandlerContext, MockResponseOptions } from './types.ts'

/** One request on its way through, and afterwards its entry in the journal. */
export interface Exchange {
  id: number
  request: DecodedRequest
  preference: Preference | undefined
  /** The mock's data source, with what `Prefer` asks for. */
  source: DataSource
  security?: SecurityOutcome
  violations: Violation[]
  conditions: ConditionResult[]
  answeredBy: AnsweredBy
  /** Finding a line costs a scan of the file, so it waits until somebody asks. */
  locate?: () => Location
  answer?: Answer
  /** What its bodies count towards the journal's size. */
  bytes?: number
  isDecided: boolean
  state: Call['state']
}

/** An exchange with an operation, and all that responders need. */
export interface Turn {
  mock: Mock
  state: State
  node: OperationNode
  exchange: Exchange
}

export function createExchange(mock: Mock, request: DecodedRequest, id: number): Exchange {
  const preference = readPreference(request.headers, request.url)
  let { source } = mock
  if (preference?.seed !== undefined) source = { ...source, seed: toSeed(preference.seed) }
  if (preference?.dynamic !== undefined)
    source = { ...source, options: { ...source.options, examples: preference.dynamic !== 'true' } }
  return {
    id,
    request,
    preference,
    source,
    violations: [],
    conditions: [],
    answeredBy: { source: 'none' },
    isDecided: false,
    state: 'pending',
  }
}

export async function mockResponse(
  node: OperationNode,
  source: DataSource,
  options: MockResponseOptions<number | undefined> = {},
  request?: DecodedRequest,
): Promise<MockResponse> {
  const { statusCode, example, mediaType } = options
  if (statusCode !== undefined && !responseFor(node, statusCode)) {
    throw new SpecmockError(
      'UNKNOWN_RESPONSE',
      `${node.name} has no response for ${statusCode}. ${suggest(String(statusCode), node.responses.keys())}`,
    )
  }
  const accept = mediaType ?? request?.headers.get('accept')
  const composed = await compose(
    { statusCode, example },
    { node, source, request, accept, isStrict: mediaType !== undefined },
  )
  const data = toData(composed.answer)
  if (composed.source) return data
  throw new SpecmockError(
    'UNKNOWN_RESPONSE',
    `There is no ${mediaType} response: ${(data.body as { detail: string }).detail}`,
  )
}

export function contextOf({ node, exchange }: Turn): HandlerContext {
  const request = clone(exchange.request.parsed)
  const { params, query, headers, cookies, body } = request
  return {
    params,
    query,
    headers,
    cookies,
    body,
    request,
    operation: node.operation,
    validation: toResult(
      clone(
        exchange.violations.filter(
          (each) => each.direction === 'request' && each.in !== 'security',
        ),
      ),
    ),
    security: exchange.security?.result ?? { authorized: true },
    mockResponse: (options) => mockResponse(node, exchange.source, options, exchange.request),
  }
}
