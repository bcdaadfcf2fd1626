import { tagOf } from '../json/values.ts'
import { clearRealTimeout, setRealTimeout } from '../runtime/timers.ts'
import { concatBytes } from './bytes.ts'

// The streams of users' own Responses.

type Reader = ReadableStreamDefaultReader<Uint8Array>
type Read = ReturnType<Reader['read']>

const MAX_EARLY_CHUNKS = 16
const ignore = (): void => {}

export const isStream = (value: unknown): value is ReadableStream =>
  tagOf(value) === 'ReadableStream'

/** Tells the source of a stream that nobody will read it. */
export function cancelStream(payload: unknown): void {
  if (isStream(payload)) payload.cancel().catch(ignore)
}

/** A stream of what `started` reads give, and then of the reader's other chunks. */
function relay(reader: Reader, started: Read[], onEnd: (wasCancelled: boolean) => void) {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await (started.shift() ?? reader.read())
      if (!done) return controller.enqueue(value)
      onEnd(false)
      controller.close()
    },
    cancel(reason) {
      reader.cancel(reason).catch(ignore)
      onEnd(true)
    },
  }
  return source
}

/** A stream that fails when its request is aborted, as that of a real response does. */
export function untilAborted(stream: ReadableStream, request: Request): ReadableStream {
  const reader = stream.getReader()
  let onAbort = ignore
  return new ReadableStream(
    {
      ...relay(reader, [], () => request.signal.removeEventListener('abort', onAbort)),
      start(controller) {
        onAbort = () => {
          controller.error(request.signal.reason)
          reader.cancel(request.signal.reason).catch(ignore)
        }
        request.signal.addEventListener('abort', onAbort)
      },
    },
    { highWaterMark: 0 },
  )
}

/**
 * The body of a Response: its bytes where they are all there at once, and otherwise a stream. It
 * reads a clone, as one Response may answer many requests.
 */
export async function bodyOfResponse(
  response: Response,
): Promise<Uint8Array | ReadableStream | null> {
  const reader = response.clone().body?.getReader()
  if (!reader) return null
  let timer: ReturnType<typeof setRealTimeout> | undefined
  const later = new Promise<undefined>((resolve) => {
    timer = setRealTimeout(() => resolve(undefined), 0)
  })
  const started: Read[] = []
  const chunks: Uint8Array[] = []
  while (started.length < MAX_EARLY_CHUNKS) {
    const read = reader.read()
    started.push(read)
    // A failure belongs to the client, which meets it when it reads.
    const result = await Promise.race([read.catch(ignore), later])
    if (!result) break
    if (result.done) {
      clearRealTimeout(timer)
      return concatBytes(chunks)
    }
    if (!ArrayBuffer.isView(result.value)) break
    chunks.push(result.value)
  }
  // The source is cancelled only once the clone and the original both are.
  const onEnd = (wasCancelled: boolean): void => cancelStream(wasCancelled && response.body)
  return new ReadableStream(relay(reader, started, onEnd), { highWaterMark: 0 })
}
