import {
  createLogger,
  findAdapter,
  HANDLED_MOCKS,
  type Limits,
  type MockAdapter,
  Redactor,
  resolveLimits,
  setRealTimeout,
} from '@specmock/core/internal'
import type { MswServer } from '../msw-server.ts'
import { type FinishEntry, type HarEntry, type RecordSettings, startEntry } from './har-entry.ts'
import { writeHar } from './har-file.ts'

export interface RecordOptions {
  /** Which requests to record. Default: all that MSW lets through to the network. */
  filter?(request: Request): boolean
  /** More headers, query parameters and body fields to remove, beside the usual credentials. */
  redact?: readonly string[]
  /** A body over `recordedBytes` is left out. Default: the limit of the server's mock, or 32 MB. */
  limits?: Partial<Pick<Limits, 'recordedBytes'>>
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

type RecordedServer = Pick<MswServer, 'events'> & Partial<Pick<MswServer, 'listHandlers'>>

/** Asked each time, as a server's handlers change, and a test's spec loads late. */
function listMocks(server: RecordedServer): MockAdapter[] {
  const handlers: readonly object[] = server.listHandlers?.() ?? []
  return handlers
    .flatMap((handler) => (handler as Record<symbol, object[]>)[HANDLED_MOCKS] ?? [])
    .flatMap((api) => findAdapter(api) ?? [])
}

function readSettings(server: RecordedServer, { redact, limits }: RecordOptions): RecordSettings {
  const [first] = listMocks(server)
  const listKeyNames = (): string[] => listMocks(server).flatMap((mock) => mock.listKeyNames())
  const early = listKeyNames()
  return {
    createRedactor: () => new Redactor(redact, [...early, ...listKeyNames()]),
    limits: resolveLimits({ ...first?.limits, ...limits }),
    warn: (first?.logger ?? createLogger('warn')).warn,
  }
}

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
  server: RecordedServer,
  file: string,
  options: RecordOptions = {},
): Recorder {
  const { filter } = options
  // A wrong limit is reported now, and not in the middle of a request.
  resolveLimits(options.limits)
  const inFlight = new Map<string, { finish: FinishEntry; order: number }>()
  const entries: Promise<HarEntry | undefined>[] = []
  type Event = { request: Request; requestId: string }
  const onStart = ({ request, requestId }: Event): void => {
    const isWanted = filter?.(request) ?? true
    if (!isWanted) return
    // The entry's slot is reserved now, so that the log is in the order of the requests.
    const finish = startEntry(request, readSettings(server, options))
    inFlight.set(requestId, { finish, order: entries.length })
    entries.push(Promise.resolve(undefined))
  }
  const onMocked = ({ requestId }: Event): void => void inFlight.delete(requestId)
  const onResponse = ({ requestId, response }: Event & { response: Response }): void => {
    const sent = inFlight.get(requestId)
    if (!sent) return
    inFlight.delete(requestId)
    entries[sent.order] = sent.finish(response)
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
      const made = await Promise.all(entries)
      writeHar(
        file,
        made.filter((entry) => entry !== undefined),
      )
    },
  }
}
