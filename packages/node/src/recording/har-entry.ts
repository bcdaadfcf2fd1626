import { kindOf, type Limits, messageOf, type Redactor } from '@specmock/core/internal'
import { type RecordedBody, readRecordedBody, toHarContent } from './har-body.ts'

export interface RecordSettings {
  /** Called once the response is there. */
  createRedactor(): Redactor
  limits: Limits
  warn(message: string): void
}

/** Where a proxy sends a request. */
export interface ProxyRoute {
  url: string
  /** The base path that it has put before the client's path. */
  addedBase: string
}

/** One entry of a HAR 1.2 log. */
export interface HarEntry {
  startedDateTime: string
  [field: string]: unknown
}

/** Never rejects. Undefined where the entry cannot be made, after a warning. */
export type FinishEntry = (response: Response) => Promise<HarEntry | undefined>

/** Uploads are left out: they are large, and their fields are not searched for secrets. */
const RECORDED_REQUEST_BODIES: ReturnType<typeof kindOf>[] = ['json', 'form', 'text']

const NO_BODY: RecordedBody = { bytes: Buffer.alloc(0), text: '' }
const COMMON = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1, bodySize: -1 }

const readType = ({ headers }: Request | Response): string => headers.get('content-type') ?? ''

function toHarRequest(request: Request, href: string, text: string, redactor: Redactor): object {
  const url = redactor.url(href)
  const mimeType = readType(request)
  return {
    method: request.method,
    url,
    headers: redactor.headers(request.headers),
    queryString: [...new URL(url).searchParams].map(([name, value]) => ({ name, value })),
    ...(text && { postData: { mimeType, text: redactor.body(text, mimeType) } }),
    ...COMMON,
  }
}

function toHarResponse(response: Response, body: RecordedBody, redactor: Redactor): object {
  return {
    status: response.status,
    statusText: response.statusText,
    headers: redactor
      .headers(response.headers)
      .filter(({ name }) => name !== 'content-length' && name !== 'content-encoding'),
    content: toHarContent(body, readType(response), redactor),
    redirectURL: '',
    ...COMMON,
  }
}

/** Starts to record a request. It and its response are read through copies, as they stream. */
export function startEntry(
  request: Request,
  { createRedactor, limits, warn }: RecordSettings,
  route?: ProxyRoute,
): FinishEntry {
  const started = new Date()
  const url = route?.url ?? request.url
  const recordsBody = request.body && RECORDED_REQUEST_BODIES.includes(kindOf(readType(request)))
  const sending = recordsBody ? readRecordedBody(request.clone(), limits) : NO_BODY

  async function finish(response: Response, name: string): Promise<HarEntry | undefined> {
    const time = Date.now() - started.getTime()
    // A stream of events may never end.
    const isRead = kindOf(readType(response)) !== 'events' && request.method !== 'HEAD'
    const receiving = isRead ? readRecordedBody(response.clone(), limits) : NO_BODY
    const [sent, received] = await Promise.all([sending, receiving])
    // A replay would show a success where the client met a failure.
    if ('brokeOff' in received) {
      warn(`The response to ${name} is left out of the recording. ${received.whyLeftOut}`)
      return undefined
    }
    for (const [side, body] of Object.entries({ request: sent, response: received })) {
      if ('text' in body) continue
      warn(`The ${side} body of ${name} is left out of the recording. ${body.whyLeftOut}`)
    }
    const text = 'text' in sent ? sent.text : ''
    const redactors = createRedactor().adaptTo(url, text)
    return {
      startedDateTime: started.toISOString(),
      time,
      request: {
        ...toHarRequest(request, url, text, redactors.request),
        ...(route && { _addedBase: route.addedBase }),
      },
      response: toHarResponse(response, received, redactors.response),
      cache: {},
      timings: { send: 0, wait: time, receive: 0 },
    }
  }

  return (response) => {
    // The query may hold a secret.
    const name = `${request.method} ${new URL(url).pathname}`
    return finish(response, name).catch((error) => {
      warn(`${name} is left out of the recording: ${messageOf(error)}.`)
      return undefined
    })
  }
}
