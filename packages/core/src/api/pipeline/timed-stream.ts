import { LONGEST_TIMER } from '../../runtime/timers.ts'
import type { Holds } from '../control/holds.ts'

/**
 * A body that sends each part after its wait. It uses the global timers, so fake ones drive it. An
 * abort fails it, as it does a real response, and `reset()` ends it.
 */
export function timedStream(
  parts: readonly { text: string; milliseconds: number }[],
  request: Request,
  holds: Holds,
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder()
  let controller: ReadableStreamDefaultController<Uint8Array>
  let timer: ReturnType<typeof setTimeout> | undefined
  let stopWatchingReset = (): void => {}

  function stop(): void {
    clearTimeout(timer)
    stopWatchingReset()
    request.signal.removeEventListener('abort', fail)
  }

  function end(): void {
    stop()
    controller.close()
  }

  // Reading `request` here keeps it alive. The signal of a garbage-collected Request never fires.
  function fail(): void {
    stop()
    controller.error(request.signal.reason)
  }

  /** Sends parts from `first` on, up to the next one that has to wait. */
  function send(first: number, isFirstDue: boolean): void {
    for (let index = first; index < parts.length; index++) {
      const { text = '', milliseconds = 0 } = parts[index] ?? {}
      if (milliseconds > 0 && !(index === first && isFirstDue)) {
        if (holds.isReleased) break
        if (milliseconds <= LONGEST_TIMER) timer = setTimeout(() => send(index, true), milliseconds)
        return
      }
      controller.enqueue(encoder.encode(text))
    }
    end()
  }

  return new ReadableStream({
    start(started) {
      controller = started
      if (request.signal.aborted) return fail()
      request.signal.addEventListener('abort', fail)
      stopWatchingReset = holds.onReleaseAll(end)
      send(0, false)
    },
    cancel: stop,
  })
}
