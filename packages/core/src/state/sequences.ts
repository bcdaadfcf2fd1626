import { clone, remember } from '../json/values.ts'

export interface SavedSequence {
  /** Says which condition or fixture it is, in a way that holds from one run to the next. */
  name: string
  path: string
  position: number
}

/** How far each sequence of responses has got, for each concrete path. */
export class Sequences {
  /** Rises whenever a position moves. */
  revision = 0
  private readonly positions = new Map<string, SavedSequence>()

  constructor(saved: readonly SavedSequence[] = []) {
    for (const { name, path, position } of saved) {
      this.positions.set(`${name}\n${path}`, { name, path, position })
    }
  }

  /** The next entry. The last one repeats. */
  next<T>(entries: readonly T[], nameOf: () => string, path: string): T {
    if (entries.length === 1) return entries[0] as T
    const name = nameOf()
    const sequence = remember(this.positions, `${name}\n${path}`, () => ({
      name,
      path,
      position: 0,
    }))
    const position = Math.min(sequence.position, entries.length - 1)
    if (position < entries.length - 1) {
      sequence.position++
      this.revision++
    }
    return entries[position] as T
  }

  save(): SavedSequence[] {
    return clone([...this.positions.values()])
  }
}
