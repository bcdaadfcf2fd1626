import type { OperationNode } from '../spec/operation.ts'
import { LONGEST_TIMER } from '../timers.ts'

/** What responses wait for: holds and delays. Where there is nothing to wait for, no timer or promise is made. */
export class Gates {
  private readonly holds = new Set<readonly OperationNode[]>()
  /** Each looks again at whether its request may go. */
  private readonly waiting = new Set<() => void>()
  private isOpen = false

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

  /** Lets everything through, now and later. */
  open(): void {
    this.isOpen = true
    for (const check of this.waiting) check()
  }

  private isHeld(node: OperationNode | undefined): boolean {
    return (
      this.holds.size > 0 && [...this.holds].some((nodes) => nodes.some((each) => each === node))
    )
  }

  pass(
    node: OperationNode | undefined,
    delay: number,
    request: Request,
  ): Promise<void> | undefined {
    if (this.isOpen || (delay === 0 && !this.isHeld(node))) return undefined
    return new Promise((resolve, reject) => {
      // The request is named so that it stays alive: its signal stops following the client's once it is collected.
      const check = (): void => {
        const { signal } = request
        if (!signal.aborted && !this.isOpen && (!isDue || this.isHeld(node))) return
        clearTimeout(timer)
        this.waiting.delete(check)
        signal.removeEventListener('abort', check)
        if (signal.aborted) reject(signal.reason)
        else resolve()
      }
      let isDue = delay === 0
      const onDue = (): void => {
        isDue = true
        check()
      }
      const timer = isDue || delay > LONGEST_TIMER ? undefined : setTimeout(onDue, delay)
      this.waiting.add(check)
      request.signal.addEventListener('abort', check)
      check()
    })
  }
}
