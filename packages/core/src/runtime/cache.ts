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

const MAX_TEXTS = 20_000
const MAX_TEXT_LENGTH = 200

/** Makes `read` run once for each short text, such as a property's name. */
export function perText<T>(read: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>()
  return (text) => {
    const known = results.get(text)
    if (known !== undefined || results.has(text)) return known as T
    const value = read(text)
    if (results.size >= MAX_TEXTS) results.clear()
    if (text.length <= MAX_TEXT_LENGTH) results.set(text, value)
    return value
  }
}
