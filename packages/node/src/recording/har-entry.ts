import { brotliDecompressSync, unzipSync } from 'node:zlib'
import { kindOf } from '@specmock/core/internal'
import type { Redactor } from './redact.ts'

export interface SentRequest {
  request: Request
  started: Date
}

/** Uploads are left out: they are large, and their fields are not searched for secrets. */
const RECORDED_REQUEST_BODIES: ReturnType<typeof kindOf>[] = ['json', 'form', 'text']

/** Despite Content-Encoding, some clients give MSW a body that is already decompressed. */
function decompress(bytes: Buffer, encoding: string | null): Buffer {
  if (!encoding) return bytes
  try {
    return encoding === 'br' ? brotliDecompressSync(bytes) : unzipSync(bytes)
  } catch {
    return bytes
  }
}

async function harContent(response: Response, redactor: Redactor) {
  const mimeType = response.headers.get('content-type') ?? ''
  const kind = kindOf(mimeType)
  // A stream of events may never end.
  const bytes = decompress(
    Buffer.from(kind === 'events' ? new ArrayBuffer(0) : await response.arrayBuffer()),
    response.headers.get('content-encoding'),
  )
  const text = bytes.toString()
  const isText = (kind !== 'binary' || !mimeType) && !text.includes('\uFFFD')
  const size = bytes.length
  if (isText) return { size, mimeType, text: redactor.body(text, mimeType) }
  return { size, mimeType, text: bytes.toString('base64'), encoding: 'base64' }
}

/** One entry of a HAR 1.2 log. */
export async function harEntry(
  { request, started }: SentRequest,
  response: Response,
  redactor: Redactor,
): Promise<object> {
  const time = Date.now() - started.getTime()
  const url = redactor.url(request.url)
  const mimeType = request.headers.get('content-type') ?? ''
  const recordsBody = request.body && RECORDED_REQUEST_BODIES.includes(kindOf(mimeType))
  const sent = recordsBody ? await request.text() : ''
  const common = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1, bodySize: -1 }
  const queryString = [...new URL(url).searchParams].map(([name, value]) => ({ name, value }))
  const headers = redactor
    .headers(response.headers)
    .filter(({ name }) => name !== 'content-length' && name !== 'content-encoding')
  return {
    startedDateTime: started.toISOString(),
    time,
    request: {
      method: request.method,
      url,
      headers: redactor.headers(request.headers),
      queryString,
      ...(sent && { postData: { mimeType, text: redactor.body(sent, mimeType) } }),
      ...common,
    },
    response: {
      status: response.status,
      statusText: response.statusText,
      headers,
      content: await harContent(response, redactor),
      redirectURL: '',
      ...common,
    },
    cache: {},
    timings: { send: 0, wait: time, receive: 0 },
  }
}
