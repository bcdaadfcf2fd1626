import { DecodedRequest } from '../../request/decoded.ts'
import { findNearMiss } from '../../routing/near-miss.ts'
import { createCallRecord } from '../control/call-record.ts'
import type { Mock } from '../mock.ts'
import type { MockConfig } from '../setup/config.ts'

/** Whether `notFound` or `methodNotAllowed` would be called for a request with no operation. */
export function hasHookFor({ catalog, options }: MockConfig, method: string, url: URL): boolean {
  const { notFound, methodNotAllowed } = options.hooks ?? {}
  if (!notFound && !methodNotAllowed) return false
  const { allowed } = findNearMiss(catalog.router, method, url)
  if (allowed.length > 0) return methodNotAllowed !== undefined
  return notFound !== undefined && catalog.router.isUnderServer(url)
}

/**
 * For a request that is left to the network: if only its origin, base path or method was wrong,
 * warns and adds it to the journal, so that `waitFor` can show it. The panel also shows any other
 * request under the spec's servers.
 */
export function noteUnhandled(mock: Mock, request: Request, url: URL): void {
  const { catalog, logger } = mock.config
  const decoded = new DecodedRequest(request, url, undefined)
  const { hint } = findNearMiss(catalog.router, decoded.method, url)
  const isPage = request.headers.get('accept')?.startsWith('text/html')
  if (!hint && (isPage || !catalog.router.isUnderServer(url))) return
  // Only the panel sees the others, so they take none of the journal's ids.
  const id = hint ? ++mock.lastCallId : --mock.lastUnmatchedId
  const call = createCallRecord(id, decoded)
  call.isDecided = true
  call.state = 'failed'
  if (hint) logger.warn(hint)
  const list = hint ? mock.state.journal : mock.state.unmatched
  list.add(call)
  mock.events.emit({ type: 'call', call })
}
