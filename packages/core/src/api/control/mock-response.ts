import { SpecmockError } from '../../diagnostics/error.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import type { MockResponse } from '../../http/response.ts'
import { toData } from '../../http/response.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import { compose } from '../../response/compose.ts'
import type { DataConfig } from '../../response/data-config.ts'
import type { OperationNode } from '../../spec/operation.ts'
import { responseFor } from '../../spec/responses.ts'
import type { MockResponseOptions } from '../types.ts'

/** The response that the spec itself gives for an operation, as data. No rule or state is used. */
export async function mockResponse(
  node: OperationNode,
  dataConfig: DataConfig,
  options: MockResponseOptions<number | undefined> = {},
  request?: DecodedRequest,
): Promise<MockResponse> {
  const { statusCode, example, mediaType } = options
  if (statusCode !== undefined && !responseFor(node, statusCode)) {
    const remedy = suggest(String(statusCode), node.responses.keys())
    const text = `${node.name} has no response for ${statusCode}. ${remedy}`
    throw new SpecmockError('UNKNOWN_RESPONSE', text)
  }
  const accept = mediaType ?? request?.headers.get('accept')
  const response = await compose(
    { statusCode, example },
    { node, dataConfig, request, accept, mustBeAcceptable: mediaType !== undefined },
  )
  const data = toData(response)
  if (response.bodyFrom !== 'rejection') return data
  const { detail } = data.body as { detail: string }
  throw new SpecmockError('UNKNOWN_RESPONSE', `There is no ${mediaType} response: ${detail}`)
}
