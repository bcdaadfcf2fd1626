import { messageOf } from '../diagnostics/error.ts'
import { toBase64 } from '../http/bytes.ts'
import { joinPointer } from '../json/pointer.ts'
import { tryParseJson } from '../json/text.ts'
import { asObject, isObject, type JsonObject, setOwn } from '../json/values.ts'
import { nameOf, type ParsedSource, type Reader, readSource, readUrl } from './read.ts'
import { keepText, type Spec } from './spec.ts'
import { walkMarks } from './walk.ts'

/** Other files are mounted whole under this key, and references to them become `#/…` references. */
const MOUNT = 'x-specmock-files'
const MAX_FILES = 10_000

export interface LinkOptions extends Reader {
  base: URL | undefined
  allowOrigins: readonly string[] | true
}

const refOf = (pointer: string): string => `#${pointer.replaceAll('%', '%25')}`

function refusal(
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

/** Takes other files into a spec. It changes the document in place, and may run again after an overlay. */
export class Linker {
  /** Why a reference could not be followed, by the object that holds it. */
  readonly failures = new Map<object, string>()
  private readonly mounts = new Map<string, string | Error>()
  private readonly anchors = new Map<string, string>()
  private readonly links: { holder: JsonObject; key: string; url: URL; hash: string }[] = []
  /** ref-parser gets an index into this list, since it rewrites file URLs, and differently under jsdom. */
  private readonly addresses: string[] = []
  private readonly spec: Spec
  private readonly options: LinkOptions

  constructor(spec: Spec, options: LinkOptions) {
    this.spec = spec
    this.options = { ...options, refusal: (url) => refusal(url, undefined, options) }
  }

  async link(): Promise<void> {
    const { base } = this.options
    const root = this.collect(this.spec.document, base, '')
    this.mounts.set(base?.href.replace(/#.*/, '') ?? '', '')
    if (root.length > 0) await this.crawl(root)
    for (const { holder, key, url, hash } of this.links.splice(0)) {
      if (key === 'externalValue') await this.takeExample(holder, url)
      else this.rewrite(holder, key, url.href, hash)
    }
  }

  /** ref-parser walks the graph of files. It sees only their references, so it neither copies nor moves content. */
  private async crawl(root: { $ref: string }[]): Promise<void> {
    const { $RefParser } = await import('@apidevtools/json-schema-ref-parser')
    const read = ({ url }: { url: string }): Promise<object> => this.take(url)
    await new $RefParser().resolve('https://root.invalid/', { refs: root } as object, {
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

  private async take(address: string): Promise<object> {
    const href = this.addresses[Number(/\d+$/.exec(address))] ?? ''
    try {
      const content = await readSource(new URL(href), href, this.options)
      return { refs: this.mount(href, content) }
    } catch (error) {
      this.mounts.set(href, new Error(messageOf(error)))
      return { refs: [] }
    }
  }

  private mount(href: string, { value, name, url, json }: ParsedSource): { $ref: string }[] {
    const files = asObject(this.spec.document[MOUNT])
    const key = Object.hasOwn(files, name) ? `${name} (${this.mounts.size})` : name
    const pointer = joinPointer('', MOUNT, key)
    this.spec.document[MOUNT] = files
    setOwn(files, key, value)
    this.mounts.set(href, pointer)
    this.spec.origins[pointer] = { file: name, pointer: '' }
    keepText(this.spec, name, json)
    return typeof value === 'object' && value !== null ? this.collect(value, url, pointer) : []
  }

  /** Notes the references of one file, and returns the files that are yet to be read. */
  private collect(root: object, from: URL | undefined, mount: string): { $ref: string }[] {
    const found: { holder: JsonObject; key: string }[] = []
    const file = from ? nameOf(from, this.options) : this.spec.name
    walkMarks(root, { file, limits: this.options.limits }, (holder, key, path) => {
      if (holder[key] === null || (!mount && path[0] === MOUNT)) return
      if (key === '$ref' || key === 'externalValue') found.push({ holder, key })
      if (key === '$id')
        this.anchors.set(String(holder.$id).replace(/#$/, ''), joinPointer(mount, ...path))
      if (key === '$anchor')
        this.anchors.set(`${mount}#${holder.$anchor}`, joinPointer(mount, ...path))
    })
    return found.flatMap(({ holder, key }) => {
      const href = this.note(holder, key, from, mount)
      if (
        href === undefined ||
        key !== '$ref' ||
        href === this.options.base?.href ||
        this.addresses.includes(href)
      )
        return []
      return [{ $ref: `https://file.invalid/${this.addresses.push(href) - 1}` }]
    })
  }

  private note(
    holder: JsonObject,
    key: string,
    from: URL | undefined,
    mount: string,
  ): string | undefined {
    const [target = '', hash = ''] = String(holder[key]).split('#')
    const known = target ? this.anchors.get(target) : mount
    if (known !== undefined && key === '$ref') {
      holder.$ref = this.refTo(known, hash)
      return undefined
    }
    let cause: string | undefined =
      'the spec was not loaded from a file or URL, so nothing is relative to it'
    if (URL.canParse(target, from?.href)) {
      const url = new URL(target.replaceAll('\\', '/'), from)
      cause =
        this.addresses.length < MAX_FILES
          ? refusal(url, from, this.options)
          : `over ${MAX_FILES} files are linked`
      if (!cause) {
        this.links.push({ holder, key, url, hash })
        return url.href
      }
    }
    this.failures.set(holder, cause)
    return undefined
  }

  private refTo(mount: string, hash: string): string {
    const anchor = this.anchors.get(`${mount}#${hash}`)
    if (anchor !== undefined) return refOf(anchor)
    return refOf(mount) + (hash && !hash.startsWith('/') ? `/${hash}` : hash)
  }

  private rewrite(holder: JsonObject, key: string, href: string, hash: string): void {
    const mount = this.mounts.get(href)
    if (typeof mount === 'string') holder[key] = this.refTo(mount, hash)
    else this.failures.set(holder, mount?.message.replace(/\.$/, '') ?? 'it was not read')
  }

  private async takeExample(example: JsonObject, url: URL): Promise<void> {
    if ('value' in example || isObject(example['x-specmock-bytes'])) return
    try {
      const { bytes } = await readUrl(url, this.options)
      const text = new TextDecoder().decode(bytes)
      if (text.includes('\uFFFD')) example['x-specmock-bytes'] = { base64: toBase64(bytes) }
      else if (/\.ya?ml$/i.test(url.pathname))
        example.value = (await readSource(`${text}\n`, url.href, this.options)).value
      else example.value = tryParseJson(text) ?? text
    } catch (error) {
      this.failures.set(example, messageOf(error).replace(/\.$/, ''))
    }
  }
}
