import type { RawResponse } from '../../http/response.ts'
import { toResponse } from '../../http/response.ts'
import { tagOf } from '../../json/values.ts'
import { DecodedRequest } from '../../request/decoded.ts'
import { canHaveBody } from '../../request/method.ts'
import type { Router } from '../../routing/router.ts'
import type { Mock } from '../mock.ts'
import { answering, respond } from '../pipeline/respond.ts'

/** The origin that a path is given outside a browser. */
const LOCAL_ORIGIN = 'http://localhost'

/**
 * Reads the arguments of `fetch`, and finds the operation. A path without an origin matches under
 * any of the spec's servers, with or without that server's base path.
 */
export function routeInput(
  router: Router,
  input: RequestInfo | URL,
  init?: RequestInit,
  followsLinks = false,
): { request: Request; decoded: DecodedRequest; isRelative: boolean } {
  const isRequest = tagOf(input) === 'Request'
  const text = isRequest ? (input as Request).url : String(input)
  const isRelative = !/^[a-z][a-z\d+.-]*:/i.test(text)
  const origin = /^https?:/.test(globalThis.location?.origin) ? location.origin : LOCAL_ORIGIN
  // Joined as text, since the URL parser would read a path that starts with // as a host.
  const slash = text.startsWith('/') ? '' : '/'
  const url = new URL(isRelative ? origin + slash + text : text)
  const target = isRequest ? input : url
  const request = isRequest && !init ? (input as Request) : new Request(target, init)
  const method = request.method.toUpperCase()
  const match = isRelative
    ? router.matchAnywhere(method, url, request.headers)
    : router.match(method, url, request.headers)
  // The links in the answer to a path have the origin that the path was given.
  const isLink = followsLinks && !match && url.origin === origin
  const found = isLink ? router.matchAnywhere(method, url, request.headers) : match
  return { request, decoded: new DecodedRequest(request, url, found), isRelative }
}

/** Routes and decodes a request without answering it. The caller's Request stays unread. */
export async function decodeInput(
  mock: Mock,
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<DecodedRequest> {
  const copy = tagOf(input) === 'Request' ? (input as Request).clone() : input
  const { request, decoded } = routeInput(mock.config.catalog.router, copy, init)
  const { readBody } = await answering.load()
  if (canHaveBody(request)) decoded.body = await readBody(request, mock.dataConfig.limits)
  return decoded
}

/** `api.fetch`. */
export async function fetchFromMock(
  mock: Mock,
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<Response> {
  const { request, decoded, isRelative } = routeInput(mock.config.catalog.router, input, init, true)
  // The signal of a garbage-collected Request no longer follows the caller's, so prefer that one.
  const signal = init?.signal ?? request.signal
  signal.throwIfAborted()
  const response = await new Promise<RawResponse | undefined>((resolve, reject) => {
    // An abort must not wait for a handler or an upload, which may never finish.
    const onAbort = (): void => reject(signal.reason)
    signal.addEventListener('abort', onAbort)
    respond(mock, request, decoded, isRelative)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', onAbort))
  })
  if (!response) throw new TypeError('Failed to fetch')
  return toResponse(response, request.method)
}
