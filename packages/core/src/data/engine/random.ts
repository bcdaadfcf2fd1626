/** Mixes text into a seed. It uses only integers, so every JavaScript engine gives one result. */
export function hash(seed: number, text: string | number): number {
  const chars = String(text)
  // FNV-1a, followed by the final mixing steps of MurmurHash3.
  let state = seed ^ 0x811c9dc5
  for (let index = 0; index < chars.length; index++) {
    state = Math.imul(state ^ chars.charCodeAt(index), 0x01000193)
  }
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35)
  return (state ^ (state >>> 16)) >>> 0
}

/** A SplitMix32 generator. It is cheap to seed, which matters as every value has its own seed. */
export class Random {
  private state: number

  constructor(seed = 0) {
    this.state = seed
  }

  seed(seed: number | number[]): this {
    this.state = Number(seed)
    return this
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 0x100000000
  }

  /** From `min` to `max`, both included. */
  int(min: number, max: number): number {
    return Math.min(max, min + Math.floor(this.next() * (max - min + 1)))
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.int(0, items.length - 1)] as T
  }

  chars(alphabet: string, length: number): string {
    let text = ''
    while (text.length < length) text += this.pick(alphabet)
    return text
  }
}

export type Seed = number | string

/** The number for a user's seed. `'random'` gives another one on each call. */
export const toSeed = (seed: Seed = 1): number => hash(0, seed === 'random' ? Math.random() : seed)
