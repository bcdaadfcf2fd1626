import { Redactor, setRealTimeout } from '@specmock/core/internal'
import type { MswServer } from '../msw-server.ts'
import type { SentRequest } from './har-entry.ts'
import { writeHar } from './har-file.ts'

export interface RecordOptions {
  /** Which requests to record. Default: all that MSW lets through to the network. */
  filter?(request: Request): boolean
  /** More headers, query parameters and body fields to remove, beside the usual credentials. */
  redact?: readonly string[]
}

export interface Recorder {
  /**
   * Stops recording and writes the file, whole or not at all. After a failure it can be called
   * again.
   */
  stop(): Promise<void>
}

/** A client can have its response before MSW emits the event for it, so `stop()` waits a little. */
const MAX_WAIT_MS = 500
const POLL_MS = 10

/**
 * Records the real traffic that passes through an MSW server to a HAR file, without credentials or
 * cookies.
 *
 * @example
 * const recorder = recordHar(server, './fixtures/checkout.har')
 * await runCheckout()
 * await recorder.stop()
 */
export function recordHar(
  server: Pick<MswServer, 'events'>,
  file: string,
  options: RecordOptions = {},
): Recorder {
  const { filter, redact } = options
  const redactor = new Redactor(redact)
  const inFlight = new Map<string, SentRequest & { order: number }>()
  const entries: Promise<object | undefined>[] = []
  type Event = { request: Request; requestId: string }
  const onStart = ({ request, requestId }: Event): void => {
    const isWanted = filter?.(request) ?? true
    if (!isWanted) return
    // The entry's slot is reserved now, so that the log is in the order of the requests.
    inFlight.set(requestId, {
      request: request.clone(),
      started: new Date(),
      order: entries.length,
    })
    entries.push(Promise.resolve(undefined))
  }
  const onMocked = ({ requestId }: Event): void => void inFlight.delete(requestId)
  const onResponse = ({ requestId, response }: Event & { response: Response }): void => {
    const sent = inFlight.get(requestId)
    if (!sent) return
    inFlight.delete(requestId)
    const copy = response.clone()
    // A response whose body cannot be read is left out.
    entries[sent.order] = import('./har-entry.ts')
      .then(({ harEntry }) => harEntry(sent, copy, redactor))
      .catch(() => undefined)
  }
  server.events.on('request:start', onStart)
  server.events.on('response:mocked', onMocked)
  server.events.on('response:bypass', onResponse)
  return {
    async stop() {
      server.events.removeListener('request:start', onStart)
      for (let waited = 0; inFlight.size > 0 && waited < MAX_WAIT_MS; waited += POLL_MS) {
        await new Promise((resolve) => setRealTimeout(resolve, POLL_MS))
      }
      server.events.removeListener('response:mocked', onMocked)
      server.events.removeListener('response:bypass', onResponse)
      await writeHar(file, await Promise.all(entries))
    },
  }
}
