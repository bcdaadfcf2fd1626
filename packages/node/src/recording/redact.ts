import { isObject, kindOf, mapValues, stringifyJson, tryParseJson } from '@specmock/core/internal'

const SECRET =
  /authorization|cookie|passw(or)?d|passphrase|secret|credential|signature|(api|access|private|subscription)[-_]?key|^(key|sig|pwd|jwt|auth|x-auth.*)$|(?<!page|next|continuation|sync)(?<!(page|next|continuation|sync)[-_])token$|session[-_]?(id|key)?$|[cx]srf/i
const REDACTED = 'REDACTED'

/** Takes credentials out of what is recorded. It goes by name, so a secret under an innocent one has to be listed. */
export class Redactor {
  private readonly names: Set<string>

  constructor(names: readonly string[] = []) {
    this.names = new Set(names.map((name) => name.toLowerCase()))
  }

  private isSecret(name: string, isField = false): boolean {
    // In a body, `key` is far more often data than a credential.
    return this.names.has(name.toLowerCase()) || (SECRET.test(name) && !(isField && name === 'key'))
  }

  url(text: string): string {
    const isAbsolute = URL.canParse(text)
    const url = new URL(text, 'http://relative.invalid')
    Object.assign(url, { username: '', password: '', hash: '' })
    for (const name of [...url.searchParams.keys()])
      if (this.isSecret(name)) url.searchParams.delete(name)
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
    if (isObject(value))
      return mapValues(value, (item, name) => this.fields(item, this.isSecret(name, true)))
    return isSecret && typeof value === 'string' ? REDACTED : value
  }

  body(text: string, mediaType: string): string {
    if (kindOf(mediaType) === 'form')
      return new URLSearchParams(
        [...new URLSearchParams(text)].map(([name, value]) => [
          name,
          this.isSecret(name, true) ? REDACTED : value,
        ]),
      ).toString()
    const parsed = tryParseJson(text)
    return typeof parsed === 'object' ? stringifyJson(this.fields(parsed)) : text
  }
}
