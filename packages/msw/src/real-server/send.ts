import type { RealCall } from '@specmock/core/internal'
import { bypass, passthrough } from 'msw'
import { onFailedRequest } from './failures.ts'
import { isWatched, onBypassResponse } from './watch.ts'

/** Requests that MSW is sending, oldest first. */
const sending = new Map<RealCall, { url: string; forget(): void }>()
let stopWatchingFailures: (() => void) | undefined

function settle(call: RealCall): void {
  sending.delete(call)
  if (sending.size > 0) return
  stopWatchingFailures?.()
  stopWatchingFailures = undefined
}

/** A failure names only its URL, so it counts for the oldest request to that. */
function failOldest(failedUrl: string): void {
  const [oldest, ...others] = [...sending].filter(([, { url }]) => url === failedUrl)
  if (!oldest) return
  const [call, { forget }] = oldest
  // It may have been another of them. A response for this one then corrects its call.
  if (others.length === 0) forget()
  settle(call)
  call.failed()
}

/** Leaves the request to MSW, which sends it exactly as the client made it. */
function passAndWatch(request: Request, requestId: string, call: RealCall): Response {
  const forget = onBypassResponse(requestId, (response) => {
    forget()
    settle(call)
    call.answered(response)
  })
  sending.set(call, { url: request.url, forget })
  stopWatchingFailures ??= onFailedRequest(failOldest)
  return passthrough()
}

/** Without MSW's events, the only way to see the response is to fetch it for the client. */
async function fetchForClient(request: Request, call: RealCall): Promise<Response> {
  // Outside a browser, the client follows a redirect itself, or chooses not to.
  const redirect = typeof ServiceWorker === 'undefined' ? 'manual' : request.redirect
  const real = await fetch(bypass(request, { redirect })).catch(() => Response.error())
  call.answered(real)
  if (real.type === 'error') return real
  // fetch has decompressed the body.
  const headers = new Headers(real.headers)
  if (headers.has('content-encoding')) headers.delete('content-length')
  headers.delete('content-encoding')
  return new Response(real.body, { status: real.status, statusText: real.statusText, headers })
}

/** What a resolver returns for a request that is left to the real server. */
export function sendToRealServer(
  request: Request,
  requestId: string,
  call: RealCall,
): Response | Promise<Response> {
  // A script cannot read the response to such a request, and so cannot hand it on.
  const isOpaque =
    typeof ServiceWorker !== 'undefined' &&
    (request.mode === 'no-cors' || request.redirect === 'manual')
  if (isWatched(request) || isOpaque) return passAndWatch(request, requestId, call)
  return fetchForClient(request, call)
}
