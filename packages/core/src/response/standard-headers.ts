import type { Payload, RawResponse } from '../http/response.ts'

const HTTP_DATE = 'Thu, 01 Jan 2026 00:00:00 GMT'

const hex = (seed: number): string => seed.toString(16)

/** Headers with a syntax of their own, which a schema of `type: string` does not give. */
const STANDARD_HEADERS = new Map<string, string | ((seed: number) => string)>([
  ['set-cookie', (seed) => `session=${hex(seed)}; Path=/`],
  // These three stand where there is no request, and so no address of the mock.
  ['location', (seed) => `https://example.com/${seed % 1000}`],
  ['content-location', '/'],
  ['link', '<https://example.com/>; rel="self"'],
  ['date', HTTP_DATE],
  ['last-modified', 'Mon, 01 Dec 2025 09:30:00 GMT'],
  ['expires', 'Fri, 01 Jan 2027 00:00:00 GMT'],
  ['sunset', 'Fri, 01 Jan 2027 00:00:00 GMT'],
  ['age', '0'],
  ['accept-ranges', 'bytes'],
  ['allow', 'GET, HEAD'],
  ['cache-control', 'no-cache'],
  ['pragma', 'no-cache'],
  ['content-disposition', 'attachment; filename="download"'],
  ['content-language', 'en'],
  ['access-control-allow-origin', '*'],
  ['access-control-allow-credentials', 'true'],
  ['access-control-allow-methods', 'GET, POST, PUT, PATCH, DELETE'],
  ['access-control-allow-headers', 'Authorization, Content-Type'],
  ['www-authenticate', 'Bearer realm="specmock"'],
  ['retry-after', '30'],
  ['vary', 'Accept'],
  ['server', 'specmock'],
  ['strict-transport-security', 'max-age=0'],
  ['x-content-type-options', 'nosniff'],
  ['x-frame-options', 'DENY'],
])

/** For a response without a body, where the range is that of something uploaded or stored. */
const USUAL_SIZE = 1024

/** The whole body as one range. A 416 names only the size. */
function contentRange(payload: Payload, statusCode: number): string {
  const bytes = typeof payload === 'string' ? new TextEncoder().encode(payload) : payload
  const size = (ArrayBuffer.isView(bytes) && bytes.length) || USUAL_SIZE
  return statusCode === 416 ? `bytes */${size}` : `bytes 0-${size - 1}/${size}`
}

/** Undefined for a header that HTTP does not define. `name` is in lower case. */
export function standardHeader(
  name: string,
  seed: number,
  response: Omit<RawResponse, 'headers'>,
): string | undefined {
  if (name === 'content-range') return contentRange(response.payload, response.statusCode)
  const value = STANDARD_HEADERS.get(name)
  return typeof value === 'function' ? value(seed) : value
}
