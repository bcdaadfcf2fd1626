import type { RealCall } from '@specmock/core/internal'
import { bypass, passthrough } from 'msw'
import { onFailedRequest } from './failures.ts'
import { isWatched, onBypassResponse } from './watch.ts'

/** Leaves the request to MSW, which sends it exactly as the client made it. */
function passAndWatch(request: Request, requestId: string, call: RealCall): Response {
  const stops = [
    onBypassResponse(requestId, (response) => {
      stop()
      call.answered(response)
    }),
    onFailedRequest((url) => {
      if (url !== request.url) return
      stop()
      call.failed()
    }),
  ]
  function stop(): void {
    for (const each of stops) each()
  }
  request.signal.addEventListener('abort', stop)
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
