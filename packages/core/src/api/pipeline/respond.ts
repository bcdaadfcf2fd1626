import { messageOf } from '../../diagnostics/error.ts'
import type { RawResponse } from '../../http/response.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import { decoders } from '../../request/lazy.ts'
import { canHaveBody } from '../../request/method.ts'
import { lazy } from '../../runtime/lazy.ts'
import type { Mock } from '../mock.ts'
import { openCall } from '../mock.ts'

/** All that only an answer needs. A page starts without it. */
export const answering = lazy(async () => {
  const [module] = await Promise.all([import('./answering.ts'), decoders.load()])
  return module
})

/** An adapter turns a rejection into a network error, which would not say why. */
function warnOfFailedLoad({ config }: Mock, error: unknown): never {
  config.logger.warn(`Cannot load the code that answers requests: ${messageOf(error)}`)
  throw error
}

/**
 * Answers one request, and records it in the journal. Resolves to undefined for a network error,
 * and rejects where the request is aborted. `anyOrigin` is for a server on a port, whose origin no
 * spec names.
 */
export function respond(
  mock: Mock,
  request: Request,
  decoded: DecodedRequest,
  anyOrigin: boolean,
): Promise<RawResponse | undefined> {
  // Both are taken before the wait for the code, so that a first request is like any other.
  const { state } = mock
  const call = canHaveBody(request) ? undefined : openCall(mock, state, decoded)
  const arrival = { mock, state, request, decoded, call, anyOrigin }
  if (answering.loaded) return answering.loaded.answerRequest(arrival)
  return answering.load().then(
    ({ answerRequest }) => answerRequest(arrival),
    (error) => warnOfFailedLoad(mock, error),
  )
}
