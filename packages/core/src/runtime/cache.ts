const MAX_ENTRIES = 500
const MAX_BYTES = 8 * 1024 * 1024

/** A cache of limited size that drops its oldest entries. A value must depend on its key alone. */
export class RecentCache<T> {
  private readonly entries = new Map<string, { value: T; bytes: number }>()
  private bytes = 0

  get(key: string): T | undefined {
    return this.entries.get(key)?.value
  }

  set(key: string, value: T, size: number): void {
    const bytes = size + key.length
    if (bytes > MAX_BYTES || this.entries.has(key)) return
    this.entries.set(key, { value, bytes })
    this.bytes += bytes
    for (const [oldest, entry] of this.entries) {
      if (this.entries.size <= MAX_ENTRIES && this.bytes <= MAX_BYTES) break
      this.entries.delete(oldest)
      this.bytes -= entry.bytes
    }
  }
}
