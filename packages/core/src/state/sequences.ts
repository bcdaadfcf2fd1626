import { remember } from '../json/values.ts'

/** How far each sequence of responses has got, for each concrete path. */
export class Sequences {
  private readonly positions = new Map<readonly unknown[], Map<string, number>>()

  /** The next entry. The last one repeats. */
  next<T>(entries: readonly T[], path: string): T {
    if (entries.length === 1) return entries[0] as T
    const byPath = remember(this.positions, entries, () => new Map<string, number>())
    const position = byPath.get(path) ?? 0
    byPath.set(path, Math.min(position + 1, entries.length - 1))
    return entries[position] as T
  }
}
