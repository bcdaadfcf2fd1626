import { messageOf } from '../diagnostics/error.ts'
import { toBase64 } from '../http/bytes.ts'
import { joinPointer } from '../json/pointer.ts'
import { tryParseJson } from '../json/text.ts'
import { asObject, isObject, type JsonObject, setOwn } from '../json/values.ts'
import { nameOf, type ParsedSource, type Reader, readSource, readUrl } from './read.ts'
import { keepText, type Spec } from './spec.ts'
import { FILES_KEY, walkKeywords } from './walk.ts'

const MAX_FILES = 10_000

export interface LinkOptions extends Reader {
  base: URL | undefined
  allowOrigins: readonly string[] | true
}

/** A `$ref` or an `externalValue`, as the object that has it and its key. */
interface Reference {
  holder: JsonObject
  key: string
}

/** A file to read, in the form that ref-parser follows. */
interface FileRef {
  $ref: string
}

const refOf = (pointer: string): string => `#${pointer.replaceAll('%', '%25')}`

function whyForbidden(
  url: URL,
  from: URL | undefined,
  { base, allowOrigins }: LinkOptions,
): string | undefined {
  if (url.protocol === 'file:') {
    return from?.protocol === 'file:'
      ? undefined
      : 'only a spec that is itself a file may refer to local files'
  }
  if (url.origin === base?.origin || allowOrigins === true) return undefined
  if (allowOrigins.some((origin) => origin.replace(/\/$/, '') === url.origin)) return undefined
  return `it is on another origin. To fetch it, set the option allowOrigins: ['${url.origin}']`
}

/**
 * Embeds the files that a spec refers to under FILES_KEY, and rewrites the references to them as
 * `#/…` references. It changes the document in place, and may run again after an overlay.
 */
export class Linker {
  /** Why a reference could not be followed, by the object that holds it. */
  readonly failures = new Map<object, string>()
  /** By URL, the pointer at which a file is embedded, or why it could not be read. */
  private readonly filePointers = new Map<string, string | Error>()
  /** The pointer of each `$id` and `$anchor`. */
  private readonly anchors = new Map<string, string>()
  /** References to other files, to rewrite once those are embedded. */
  private readonly pending: (Reference & { url: URL; hash: string })[] = []
  /** ref-parser gets indexes into this list, as it rewrites file URLs (differently under jsdom). */
  private readonly fileUrls: string[] = []
  private readonly spec: Spec
  private readonly options: LinkOptions

  constructor(spec: Spec, options: LinkOptions) {
    this.spec = spec
    this.options = { ...options, whyForbidden: (url) => whyForbidden(url, undefined, options) }
  }

  async link(): Promise<void> {
    const { base } = this.options
    const unread = this.scanFile(this.spec.document, base, '')
    this.filePointers.set(base?.href.replace(/#.*/, '') ?? '', '')
    if (unread.length > 0) await this.readAllFiles(unread)
    for (const { holder, key, url, hash } of this.pending.splice(0)) {
      if (key === 'externalValue') await this.embedExample(holder, url)
      else this.rewrite(holder, key, url.href, hash)
    }
  }

  /** ref-parser walks the graph of files. It gets only their references, so it changes nothing. */
  private async readAllFiles(refs: FileRef[]): Promise<void> {
    const { $RefParser } = await import('@apidevtools/json-schema-ref-parser')
    const read = ({ url }: { url: string }): Promise<object> => this.readFile(url)
    await new $RefParser().resolve('https://root.invalid/', { refs } as object, {
      resolve: { file: false, http: false, specmock: { order: 1, canRead: true, read } },
      // Its own parsers are not needed, and one of them needs Node's Buffer.
      parse: {
        json: false,
        yaml: false,
        text: false,
        binary: false,
        specmock: {
          order: 1,
          canParse: true,
          allowEmpty: true,
          parse: ({ data }: { data: unknown }) => data,
        },
      },
    })
  }

  private async readFile(fileRef: string): Promise<{ refs: FileRef[] }> {
    const index = Number(/\d+$/.exec(fileRef))
    const href = this.fileUrls[index] ?? ''
    try {
      const parsed = await readSource(new URL(href), href, this.options)
      return { refs: this.embedFile(href, parsed) }
    } catch (error) {
      this.filePointers.set(href, new Error(messageOf(error)))
      return { refs: [] }
    }
  }

  private embedFile(href: string, { value, name, url, json }: ParsedSource): FileRef[] {
    const files = asObject(this.spec.document[FILES_KEY])
    const key = Object.hasOwn(files, name) ? `${name} (${this.filePointers.size})` : name
    const pointer = joinPointer('', FILES_KEY, key)
    this.spec.document[FILES_KEY] = files
    setOwn(files, key, value)
    this.filePointers.set(href, pointer)
    this.spec.origins[pointer] = { file: name, pointer: '' }
    keepText(this.spec, name, json)
    return typeof value === 'object' && value !== null ? this.scanFile(value, url, pointer) : []
  }

  /** Resolves the references of one file, and returns the files that are yet to be read. */
  private scanFile(root: object, from: URL | undefined, filePointer: string): FileRef[] {
    const references: Reference[] = []
    const file = from ? nameOf(from, this.options) : this.spec.name
    walkKeywords(root, { file, limits: this.options.limits }, (holder, key, path) => {
      const isInEmbeddedFile = filePointer === '' && path[0] === FILES_KEY
      if (holder[key] === null || isInEmbeddedFile) return
      if (key === '$ref' || key === 'externalValue') {
        references.push({ holder, key })
      } else if (key === '$id') {
        this.anchors.set(String(holder.$id).replace(/#$/, ''), joinPointer(filePointer, ...path))
      } else if (key === '$anchor') {
        this.anchors.set(`${filePointer}#${holder.$anchor}`, joinPointer(filePointer, ...path))
      }
    })
    const unread: FileRef[] = []
    for (const reference of references) {
      const href = this.resolve(reference, from, filePointer)
      if (href === undefined || reference.key !== '$ref') continue
      if (href === this.options.base?.href || this.fileUrls.includes(href)) continue
      unread.push({ $ref: `https://file.invalid/${this.fileUrls.length}` })
      this.fileUrls.push(href)
    }
    return unread
  }

  /** Rewrites a reference whose target is known. For any other, gives the URL to read, if any. */
  private resolve(
    { holder, key }: Reference,
    from: URL | undefined,
    filePointer: string,
  ): string | undefined {
    const [target = '', hash = ''] = String(holder[key]).split('#')
    const known = target ? this.anchors.get(target) : filePointer
    if (known !== undefined && key === '$ref') {
      holder.$ref = this.refTo(known, hash)
      return undefined
    }
    if (!URL.canParse(target, from?.href)) {
      const cause = 'the spec was not loaded from a file or URL, so nothing is relative to it'
      this.failures.set(holder, cause)
      return undefined
    }
    const url = new URL(target.replaceAll('\\', '/'), from)
    const cause =
      this.fileUrls.length < MAX_FILES
        ? whyForbidden(url, from, this.options)
        : `over ${MAX_FILES} files are linked`
    if (cause) {
      this.failures.set(holder, cause)
      return undefined
    }
    this.pending.push({ holder, key, url, hash })
    return url.href
  }

  private refTo(filePointer: string, hash: string): string {
    const anchor = this.anchors.get(`${filePointer}#${hash}`)
    if (anchor !== undefined) return refOf(anchor)
    return refOf(filePointer) + (hash && !hash.startsWith('/') ? `/${hash}` : hash)
  }

  private rewrite(holder: JsonObject, key: string, href: string, hash: string): void {
    const embedded = this.filePointers.get(href)
    if (typeof embedded === 'string') holder[key] = this.refTo(embedded, hash)
    else this.failures.set(holder, embedded?.message.replace(/\.$/, '') ?? 'it was not read')
  }

  private async embedExample(example: JsonObject, url: URL): Promise<void> {
    if ('value' in example || isObject(example['x-specmock-bytes'])) return
    try {
      const { bytes } = await readUrl(url, this.options)
      const text = new TextDecoder().decode(bytes)
      if (text.includes('\uFFFD')) {
        example['x-specmock-bytes'] = { base64: toBase64(bytes) }
      } else if (/\.ya?ml$/i.test(url.pathname)) {
        example.value = (await readSource(`${text}\n`, url.href, this.options)).value
      } else {
        example.value = tryParseJson(text) ?? text
      }
    } catch (error) {
      this.failures.set(example, messageOf(error).replace(/\.$/, ''))
    }
  }
}
