import { isObject, kindOf, mapValues, stringifyJson, tryParseJson } from '@specmock/core/internal'

const SECRET_NAMES = [
  /authorization|cookie|passw(or)?d|passphrase|secret|credential|signature|[cx]srf/i,
  /(api|access|private|subscription)[-_]?key/i,
  /^(key|sig|pwd|jwt|auth|x-auth.*)$/i,
  /session[-_]?(id|key)?$/i,
  // A token for paging is no secret, and a replay needs it.
  /(?<!(page|next|continuation|sync)[-_]?)token$/i,
]
const REDACTED = 'REDACTED'

/** Removes credentials from a recording. It goes by name, so unusual names have to be listed. */
export class Redactor {
  private readonly names: Set<string>

  constructor(names: readonly string[] = []) {
    this.names = new Set(names.map((name) => name.toLowerCase()))
  }

  private isSecret(name: string, isField = false): boolean {
    if (this.names.has(name.toLowerCase())) return true
    // In a body, `key` is far more often data than a credential.
    if (isField && name === 'key') return false
    return SECRET_NAMES.some((pattern) => pattern.test(name))
  }

  url(text: string): string {
    const isAbsolute = URL.canParse(text)
    const url = new URL(text, 'http://relative.invalid')
    Object.assign(url, { username: '', password: '', hash: '' })
    for (const name of [...url.searchParams.keys()]) {
      if (this.isSecret(name)) url.searchParams.delete(name)
    }
    return isAbsolute ? url.href : url.pathname + url.search
  }

  headers(headers: Headers): { name: string; value: string }[] {
    const kept = [...headers].filter(([name]) => !this.isSecret(name))
    return kept.map(([name, value]) => ({
      name,
      value: name === 'location' || name === 'referer' ? this.url(value) : value,
    }))
  }

  /** Only text is replaced, so that the body keeps its types. */
  private fields(value: unknown, isSecret = false): unknown {
    if (Array.isArray(value)) return value.map((item) => this.fields(item, isSecret))
    if (isObject(value)) {
      return mapValues(value, (item, name) => this.fields(item, this.isSecret(name, true)))
    }
    return isSecret && typeof value === 'string' ? REDACTED : value
  }

  body(text: string, mediaType: string): string {
    if (kindOf(mediaType) === 'form') {
      const form = new URLSearchParams()
      for (const [name, value] of new URLSearchParams(text)) {
        form.append(name, this.isSecret(name, true) ? REDACTED : value)
      }
      return form.toString()
    }
    const parsed = tryParseJson(text)
    return typeof parsed === 'object' ? stringifyJson(this.fields(parsed)) : text
  }
}
