import { messageOf } from '../diagnostics/error.ts'
import { toBase64 } from '../http/bytes.ts'
import { joinPointer } from '../json/pointer.ts'
import { tryParseJson } from '../json/text.ts'
import { asObject, type JsonObject, setOwn } from '../json/values.ts'
import { decodeText } from './decode.ts'
import { Identifiers, type Resource } from './identifiers.ts'
import { FILES_KEY } from './key-context.ts'
import { type ParsedSource, type Reader, readSource, readUrl } from './read.ts'
import { keepText, type Spec } from './spec.ts'

const MAX_FILES = 10_000
/** Files are read this many at a time, to stay below the limit on open files. */
const BATCH_SIZE = 64

export interface LinkOptions extends Reader {
  base: URL | undefined
  allowOrigins: readonly string[] | true
}

/** Reads the files that a spec refers to, and embeds them under FILES_KEY. */
export class LinkedFiles {
  readonly identifiers = new Identifiers()
  /** By URL, the file or why it could not be read. */
  private readonly files = new Map<string, Resource | Error>()
  private readonly spec: Spec
  private readonly options: LinkOptions

  constructor(spec: Spec, options: LinkOptions) {
    this.spec = spec
    this.options = { ...options, whyForbidden: (url) => this.whyForbidden(url, undefined) }
  }

  addRoot(): void {
    const { base, limits } = this.options
    this.identifiers.addFile(this.spec.document, '', base, this.spec.name, limits)
    if (base) this.files.set(base.href.replace(/#.*/s, ''), this.identifiers.resourceAt(''))
  }

  private whyForbidden(url: URL, from: URL | undefined): string | undefined {
    const { base, allowOrigins } = this.options
    if (url.protocol === 'file:') {
      return from?.protocol === 'file:'
        ? undefined
        : 'only a spec that is itself a file may refer to local files'
    }
    if (url.origin === base?.origin || allowOrigins === true) return undefined
    if (allowOrigins.some((origin) => origin.replace(/\/$/, '') === url.origin)) return undefined
    return `it is on another origin. To fetch it, set the option allowOrigins: ['${url.origin}']`
  }

  /** The URL that a reference in the file `from` leads to, or why it may not be read. */
  urlOf(reference: string, base: string | undefined, from: URL | undefined): URL | Error {
    if (!URL.canParse(reference, base)) {
      return new Error('the spec was not loaded from a file or URL, so nothing is relative to it')
    }
    const url = new URL(reference.replaceAll('\\', '/'), base)
    const cause = this.whyForbidden(url, from)
    return cause ? new Error(cause) : url
  }

  /** Undefined until it has been read. */
  get(url: URL): Resource | Error | undefined {
    return this.files.get(url.href)
  }

  async read(hrefs: string[]): Promise<void> {
    const readOne = async (href: string): Promise<ParsedSource> => {
      if (this.files.size >= MAX_FILES) throw new Error(`over ${MAX_FILES} files are linked`)
      return readSource(new URL(href), href, this.options)
    }
    for (let start = 0; start < hrefs.length; start += BATCH_SIZE) {
      const batch = hrefs.slice(start, start + BATCH_SIZE)
      const results = await Promise.allSettled(batch.map(readOne))
      for (const [index, result] of results.entries()) {
        const href = batch[index] ?? ''
        try {
          if (result.status === 'rejected') throw result.reason
          const { value, name } = result.value
          if (value === null) this.options.onBrokenFile?.(href, `${name}: The file is empty.`)
          this.files.set(href, this.embed(result.value))
        } catch (error) {
          this.options.onBrokenFile?.(href, messageOf(error))
          this.files.set(href, new Error(messageOf(error).replace(/\.$/, '')))
        }
      }
    }
  }

  private embed({ value, name, url, json }: ParsedSource): Resource {
    const files = asObject(this.spec.document[FILES_KEY])
    const key = Object.hasOwn(files, name) ? `${name} (${this.files.size})` : name
    const pointer = joinPointer('', FILES_KEY, key)
    this.identifiers.addFile(value, pointer, url, name, this.options.limits)
    this.spec.document[FILES_KEY] = files
    setOwn(files, key, value)
    this.spec.origins[pointer] = { file: name, pointer: '' }
    keepText(this.spec, name, json)
    return this.identifiers.resourceAt(pointer)
  }

  async readText(url: URL): Promise<string> {
    const { bytes, charset } = await readUrl(url, this.options)
    return decodeText(bytes, url.pathname.replace(/.*\//, ''), this.options.encoding ?? charset)
  }

  /** Gives an Example Object the content of its `externalValue`. */
  async embedExample(example: JsonObject, url: URL): Promise<void> {
    const { bytes } = await readUrl(url, this.options)
    const text = new TextDecoder().decode(bytes)
    if (text.includes('\uFFFD')) {
      example['x-specmock-bytes'] = { base64: toBase64(bytes) }
    } else if (/\.ya?ml$/i.test(url.pathname)) {
      example.value = (await readSource(`${text}\n`, url.href, this.options)).value
    } else {
      example.value = tryParseJson(text) ?? text
    }
  }
}
