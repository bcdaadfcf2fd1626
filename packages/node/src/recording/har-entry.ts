import { brotliDecompressSync, unzipSync } from 'node:zlib'
import { decodeAs, kindOf, type Redactor } from '@specmock/core/internal'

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

/** A byte order mark outweighs the charset. */
function decodeText(bytes: Buffer, mimeType: string): string {
  const marked = { fffe: 'charset=utf-16le', feff: 'charset=utf-16be' }[bytes.toString('hex', 0, 2)]
  return decodeAs(bytes, marked ?? mimeType)
}

async function bytesOf(message: Request | Response): Promise<Buffer> {
  const bytes = Buffer.from(await message.arrayBuffer())
  return decompress(bytes, message.headers.get('content-encoding'))
}

async function harContent(response: Response, redactor: Redactor) {
  const mimeType = response.headers.get('content-type') ?? ''
  const kind = kindOf(mimeType)
  // A stream of events may never end.
  const bytes = kind === 'events' ? Buffer.alloc(0) : await bytesOf(response)
  const size = bytes.length
  const text = decodeText(bytes, mimeType)

  const isText = (kind !== 'binary' || !mimeType) && !text.includes('\uFFFD')
  if (isText) return { size, mimeType, text: redactor.body(text, mimeType) }
  // Text under a wrong type or charset may hold secrets too. In Latin-1, its other bytes are kept.
  const mayBeText = kind !== 'binary' || /^\s*[{[]/.test(text.slice(0, 100))
  const kept = mayBeText
    ? Buffer.from(
        redactor.body(bytes.toString('latin1').replace(/^\xEF\xBB\xBF/, ''), mimeType),
        'latin1',
      )
    : bytes
  return { size, mimeType, text: kept.toString('base64'), encoding: 'base64' }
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
  const sent = recordsBody ? decodeText(await bytesOf(request), mimeType) : ''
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
