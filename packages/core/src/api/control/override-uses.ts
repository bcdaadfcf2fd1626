import { clearRealTimeout, setRealTimeout } from '../../runtime/timers.ts'

/** Milliseconds that a request waits to see whether a function gives back the last use. */
const GRACE = 50

/** Counts the uses of an override with `times`. A function that returns nothing uses none. */
export class Uses {
  private left: number
  /** The calls of its function that have taken a use, and may still give it back. */
  private readonly running = new Set<Promise<unknown>>()

  constructor(times: number) {
    this.left = times
  }

  get isUsedUp(): boolean {
    return this.left === 0 && this.running.size === 0
  }

  /** A function may be slow on purpose, so the wait for it is short. */
  private async waitForUse(): Promise<void> {
    let isLate = false
    let timer: ReturnType<typeof setRealTimeout> | undefined
    const late = new Promise<void>((resolve) => {
      timer = setRealTimeout(() => {
        isLate = true
        resolve()
      }, GRACE)
    })
    while (this.left === 0 && this.running.size > 0 && !isLate) {
      await Promise.race([late, ...this.running])
    }
    if (isLate) this.running.clear()
    clearRealTimeout(timer)
  }

  /** Runs `respond` if a use is left. It is counted first, so that no two requests share one. */
  async use<Result>(respond: () => Result | Promise<Result>): Promise<Result | undefined> {
    while (this.left === 0 && this.running.size > 0) await this.waitForUse()
    if (this.left === 0) return undefined
    this.left--
    const result = Promise.resolve(respond())
    const settle = (isGivenBack: boolean): void => {
      if (isGivenBack) this.left++
      this.running.delete(settled)
    }
    const settled = result.then(
      (reply) => settle(reply === undefined),
      () => settle(false),
    )
    this.running.add(settled)
    return result
  }
}
