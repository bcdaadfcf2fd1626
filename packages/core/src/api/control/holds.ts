import { LONGEST_TIMER } from '../../runtime/timers.ts'
import type { OperationNode } from '../../spec/operation.ts'

/** Keeps responses back while their operation is held or their delay is running. */
export class Holds {
  private readonly holds = new Set<readonly OperationNode[]>()
  /** One function for each waiting response. It sends the response if nothing keeps it back. */
  private readonly waiting = new Set<() => void>()
  /** Set by `releaseAll`. */
  isReleased = false

  hold(nodes: readonly OperationNode[]): { release(): void } {
    const hold = [...nodes]
    this.holds.add(hold)
    return {
      release: () => {
        this.holds.delete(hold)
        for (const check of this.waiting) check()
      },
    }
  }

  /** Ends every hold and delay, including those that start later. */
  releaseAll(): void {
    this.isReleased = true
    for (const check of this.waiting) check()
  }

  /** Calls `listener` at `releaseAll`. Returns a function that removes it again. */
  onReleaseAll(listener: () => void): () => void {
    const check = (): void => {
      if (this.isReleased) listener()
    }
    this.waiting.add(check)
    return () => void this.waiting.delete(check)
  }

  private isHeld(node: OperationNode | undefined): boolean {
    if (!node || this.holds.size === 0) return false
    return [...this.holds].some((nodes) => nodes.includes(node))
  }

  /**
   * Resolves when the response may be sent, and rejects if the request is aborted first. Returns
   * undefined where there is nothing to wait for, so that the usual request sets no timer.
   */
  wait(
    node: OperationNode | undefined,
    delay: number,
    request: Request,
  ): Promise<void> | undefined {
    if (this.isReleased || (delay === 0 && !this.isHeld(node))) return undefined
    return new Promise((resolve, reject) => {
      let isDelayOver = delay === 0
      let timer: ReturnType<typeof setTimeout> | undefined
      const check = (): void => {
        // Reading `request` here keeps it alive. The signal of a garbage-collected Request no
        // longer follows the client's.
        const { signal } = request
        const maySend = this.isReleased || (isDelayOver && !this.isHeld(node))
        if (!maySend && !signal.aborted) return
        clearTimeout(timer)
        this.waiting.delete(check)
        signal.removeEventListener('abort', check)
        if (signal.aborted) reject(signal.reason)
        else resolve()
      }
      if (!isDelayOver && delay <= LONGEST_TIMER) {
        timer = setTimeout(() => {
          isDelayOver = true
          check()
        }, delay)
      }
      this.waiting.add(check)
      request.signal.addEventListener('abort', check)
      check()
    })
  }
}
