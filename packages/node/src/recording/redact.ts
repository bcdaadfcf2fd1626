import {
  isObject,
  kindOf,
  mapValues,
  REDACTED,
  stringifyJson,
  tryParseJson,
} from '@specmock/core/internal'
import { SecretNames } from './secret-names.ts'

/** Text may hold a URL that holds JSON, and so on. */
const MAX_LEVELS = 4

const USER_INFO = /(:\/\/)[^\s/?#@"'<>]{1,512}@/g
/** `name=value` in a URL or a form. In HTML, `&amp;` stands before it. */
const PARAMETER = /(?<=^|[?&#;])([\w.%[\]-]{1,128})=([^\s&#"'<>\\]*)/g
/** `"name": "value"` in text that is not JSON as a whole. */
const JSON_FIELD = /"([\w.-]{1,128})"(\s{0,8}:\s{0,8})("(?:[^"\\]|\\.)*"?|-?\d[\d.]*)/g
const XML_ELEMENT =
  /(<(?:[\w.-]{1,64}:)?([\w.-]{1,128})(?: [^<>]{0,512})?>)(<!\[CDATA\[[^<\]]*\]\]>|[^<]+)/g
const XML_ATTRIBUTE = /(?<=\s)([\w.:-]{1,128})="[^"<]*"/g
const HTML_FIELD = /<(?:input|meta)\s[^<>]*>/g
const MULTIPART_FIELD =
  /(; ?name="([^"]{1,128})"(?:[^\r\n]|\r\n(?!\r\n)){0,512}\r\n\r\n).*?(?=\r\n--|$)/gs

function decode(text: string): string {
  return new URLSearchParams(`_=${text}`).get('_') ?? text
}

/** Removes credentials from a recording. It goes by name, so unusual names have to be listed. */
export class Redactor {
  private readonly names: SecretNames

  constructor(names: readonly string[] = []) {
    this.names = new SecretNames(names)
  }

  url(text: string): string {
    const isAbsolute = URL.canParse(text)
    if (!URL.canParse(text, 'http://relative.invalid')) return this.text(text)
    const url = new URL(text, 'http://relative.invalid')
    Object.assign(url, { username: '', password: '', hash: '' })
    for (const name of [...url.searchParams.keys()]) {
      if (this.names.isParameter(name)) url.searchParams.delete(name)
    }
    return this.text(isAbsolute ? url.href : url.pathname + url.search)
  }

  headers(headers: Headers): { name: string; value: string }[] {
    const kept = [...headers].filter(([name]) => !this.names.isParameter(name))
    return kept.map(([name, value]) => ({
      name,
      value: name === 'location' || name === 'referer' ? this.url(value) : this.text(value),
    }))
  }

  /** Text becomes `REDACTED` and a number 0, so that the body keeps its types. */
  private fields(value: unknown, level: number, holder = '', isSecret = false): unknown {
    if (Array.isArray(value)) return value.map((item) => this.fields(item, level, holder, isSecret))
    if (isObject(value)) {
      // As in a list of headers or settings.
      const label = value.name ?? value.key
      const isLabelSecret = typeof label === 'string' && this.names.isField(label)
      return mapValues(value, (item, name) => {
        const isNamed =
          (name === 'value' && isLabelSecret) ||
          (/[[.]/.test(name) ? this.names.isFormField(name) : this.names.isField(name, holder))
        return this.fields(item, level, name, isSecret || isNamed)
      })
    }
    if (typeof value === 'string') return isSecret ? REDACTED : this.text(value, level + 1)
    return isSecret && (typeof value === 'number' || typeof value === 'bigint') ? 0 : value
  }

  /** Undefined for text that is no JSON object or list. What stands around it is kept. */
  private json(text: string, level: number): string | undefined {
    // A byte order mark, a record separator or the field name of an event may stand before it.
    const start = /^(?:data:)?[\s\p{Cc}]*(?=[{[])/u.exec(text)?.[0]
    const parsed = start === undefined ? undefined : tryParseJson(text.slice(start.length))
    if (parsed === undefined) return undefined
    const redacted = stringifyJson(this.fields(parsed, level))
    return level > 0 && redacted === stringifyJson(parsed)
      ? text
      : start + redacted + text.slice(text.trimEnd().length)
  }

  private parameters(text: string, level: number): string {
    return text.replace(PARAMETER, (whole, written: string, value: string) => {
      if (this.names.isParameter(decode(written))) return `${written}=${REDACTED}`
      const inner = decode(value)
      const redacted = this.text(inner, level + 1)
      return redacted === inner ? whole : `${written}=${encodeURIComponent(redacted)}`
    })
  }

  private markup(text: string): string {
    // In lower case, `Key` is data as `key` is.
    const isSecret = (name: string): boolean =>
      this.names.isFormField(name.replace(/.*:/, '').toLowerCase())
    const replaceValue = (whole: string, head: string, name: string): string =>
      isSecret(name) && whole.slice(head.length).trim() ? head + REDACTED : whole
    return text
      .replace(XML_ELEMENT, replaceValue)
      .replace(XML_ATTRIBUTE, (whole, name) => (isSecret(name) ? `${name}="${REDACTED}"` : whole))
      .replace(HTML_FIELD, (tag) =>
        isSecret(/\sname="([^"]*)"/.exec(tag)?.[1] ?? '')
          ? tag.replace(/(?<=\s(value|content)=")[^"]+/, REDACTED)
          : tag,
      )
      .replace(MULTIPART_FIELD, replaceValue)
  }

  /** Any text: JSON, JSON lines, markup, or prose with URLs in it. */
  private text(text: string, level = 0): string {
    if (level > MAX_LEVELS || !/[=:<]/.test(text)) return text
    const redactLine = (line: string): string =>
      this.json(line, level + 1) ??
      this.parameters(line.replace(USER_INFO, '$1'), level).replace(
        JSON_FIELD,
        (whole, name, colon, value) => {
          if (!this.names.isField(name)) return whole
          return `"${name}"${colon}${value.startsWith('"') ? `"${REDACTED}"` : 0}`
        },
      )
    return this.json(text, level) ?? this.markup(text.split('\n').map(redactLine).join('\n'))
  }

  body(text: string, mediaType: string): string {
    if (kindOf(mediaType) !== 'form') return this.text(text)
    const form = new URLSearchParams()
    for (const [name, value] of new URLSearchParams(text)) {
      form.append(name, this.names.isFormField(name) ? REDACTED : this.text(value, 1))
    }
    return form.toString()
  }
}
