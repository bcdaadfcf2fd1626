import { messageOf } from '../diagnostics/error.ts'
import { decodePercent, joinPointer } from '../json/pointer.ts'
import { asObject, getOwn, type JsonObject, remember, setOwn } from '../json/values.ts'
import { bindDynamicRefs, type LinkedReference } from './dynamic-refs.ts'
import { NO_LOCATION, type Resource } from './identifiers.ts'
import { isUriReference } from './inspect.ts'
import { contextBelow, FILES_KEY, type KeyContext } from './key-context.ts'
import { LinkedFiles, type LinkOptions } from './linked-files.ts'
import { isOnlyRef, pointerOfRef, refOfPointer, targetIn } from './refs.ts'
import type { Spec } from './spec.ts'

/** A `$ref`, a `$dynamicRef` or an entry of a discriminator's mapping. */
interface Reference {
  holder: JsonObject
  key: string
  /** Of the holder. */
  pointer: string
  /** The holder's, and so the target's too. */
  context: KeyContext
}

/** Keywords whose value is text. Authors keep a long one in a Markdown or source file. */
const TEXT_KEYS = ['description', 'source']

const isTextFileRef = (value: unknown): boolean =>
  isOnlyRef(value) && /^[^#?]*\.(?!(ya?ml|json)$)\w+$/i.test(value.$ref)

/**
 * Embeds the files that a spec refers to, and rewrites each reference as a `#/…` reference. It
 * follows references from the root, since only the way to a part of another file tells whether that
 * part is data. It changes the document in place, and may run again after an overlay.
 */
export class Linker {
  /** Why a reference could not be followed, by the object that holds it. */
  readonly failures = new Map<object, string>()
  /**
   * The objects that have been scanned. Others are data, or in a part of a file that is not used.
   */
  readonly scanned = new Set<object>()
  private readonly linked = new Map<JsonObject, LinkedReference>()
  /** What each reference was rewritten as, so that it is not resolved twice. */
  private readonly rewritten = new Map<object, Map<string, string>>()
  private readonly references: Reference[] = []
  private readonly externalExamples: Reference[] = []
  private readonly externalTexts: Reference[] = []
  private readonly spec: Spec
  private readonly files: LinkedFiles

  constructor(spec: Spec, options: LinkOptions) {
    this.spec = spec
    this.files = new LinkedFiles(spec, options)
  }

  async link(): Promise<void> {
    this.files.addRoot()
    this.scan(this.spec.document, '', 'keywords', new Set())
    let waiting: Reference[] = []
    let unread = new Set<string>()
    do {
      await this.files.read([...unread])
      unread = new Set()
      // One that has failed is tried again, as a file that was read since may have its `$id`.
      this.references.push(...waiting)
      waiting = []
      for (let next = this.references.pop(); next; next = this.references.pop()) {
        if (!this.resolve(next, unread)) waiting.push(next)
      }
    } while (unread.size > 0)
    for (const reference of this.externalExamples.splice(0)) await this.embedExample(reference)
    for (const reference of this.externalTexts.splice(0)) await this.embedText(reference)
    if ([...this.linked.keys()].some((holder) => typeof holder.$dynamicRef === 'string')) {
      bindDynamicRefs(this.spec, this.linked, this.files.identifiers.dynamicScopes)
    }
  }

  /** Collects the references in a value. It does not enter an object that is in `seen`. */
  private scan(value: unknown, pointer: string, context: KeyContext, seen: Set<object>): void {
    if (typeof value !== 'object' || value === null || context === 'data' || seen.has(value)) return
    if (context === 'value' && !isOnlyRef(value)) return
    const holder = value as JsonObject
    seen.add(holder)
    this.scanned.add(holder)
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const inner = holder[key]
      if (context === 'keywords' && TEXT_KEYS.includes(String(key)) && isTextFileRef(inner)) {
        this.scanned.add(inner as object)
        this.externalTexts.push({ holder, key: String(key), pointer, context })
      } else if (typeof inner === 'object') {
        if (key === 'discriminator' && context === 'keywords') this.scanMapping(inner, pointer)
        if (key !== FILES_KEY)
          this.scan(inner, joinPointer(pointer, key), contextBelow(context, key, inner), seen)
      } else if (key === '$ref' || key === '$dynamicRef') {
        if (typeof inner === 'string') this.references.push({ holder, key, pointer, context })
      } else if (key === 'externalValue') {
        this.externalExamples.push({ holder, key, pointer, context })
      }
    }
  }

  private scanMapping(discriminator: unknown, pointer: string): void {
    const holder = asObject(getOwn(discriminator, 'mapping'))
    const { pointer: filePointer } = this.fileAt(pointer)
    for (const [key, target] of Object.entries(holder)) {
      // In another OpenAPI document, a name is first looked for among its own schemas.
      const own = joinPointer('/components/schemas', String(target))
      const isOwnName = filePointer !== '' && this.exists(refOfPointer(filePointer + own))
      if (isOwnName) setOwn(holder, key, refOfPointer(own))
      if (isUriReference(holder[key]))
        this.references.push({ holder, key, pointer, context: 'keywords' })
    }
  }

  private exists(ref: string): boolean {
    return targetIn(this.spec.document, ref) !== undefined
  }

  private fileAt(pointer: string): Resource {
    const resource = this.files.identifiers.resourceAt(pointer)
    return resource.file ?? resource
  }

  /** Undefined where a file has to be read first, which is then added to `unread`. */
  private findResource(
    uri: string,
    from: Resource,
    unread: Set<string>,
  ): Resource | Error | undefined {
    const { files } = this
    const named = uri === '' ? from : files.identifiers.find(uri, from)
    if (named) return named
    // An `$id` seldom says where files really are, so the file's own location is tried first.
    const bases = from.uri.startsWith(NO_LOCATION) ? [undefined] : [from.url?.href, from.uri]
    const errors: Error[] = []
    for (const base of bases) {
      const url = files.urlOf(uri, base, from.url)
      const found = url instanceof Error ? url : files.get(url)
      if (found === undefined) unread.add((url as URL).href)
      if (!(found instanceof Error)) return found
      errors.push(found)
    }
    return errors[0]
  }

  private refInto(resource: Resource, fragment: string): string {
    // Authors often write `#/components/…` under an `$id`, and mean the file.
    const scopes = [resource, resource.file ?? resource]
    const anchor = scopes
      .map(({ anchors }) => anchors.get(decodePercent(fragment)))
      .find((each) => each !== undefined)
    if (anchor !== undefined && !fragment.startsWith('/')) return refOfPointer(anchor)
    const below = fragment && !fragment.startsWith('/') ? `/${fragment}` : fragment
    const refs = scopes.map(({ pointer }) => refOfPointer(pointer) + below)
    return refs.find((ref) => this.exists(ref)) ?? (refs[1] as string)
  }

  /** Rewrites a reference and scans its target. False where it cannot yet. */
  private resolve({ holder, key, pointer, context }: Reference, unread: Set<string>): boolean {
    const written = String(holder[key])
    if (this.isRewritten(holder, key)) return true
    const [uri = '', fragment = ''] = written.split('#')
    const resource = this.findResource(uri, this.files.identifiers.resourceAt(pointer), unread)
    if (resource instanceof Error) this.failures.set(holder, resource.message)
    if (!resource || resource instanceof Error) return false
    this.failures.delete(holder)
    const ref = this.refInto(resource, fragment)
    const target = targetIn(this.spec.document, ref)
    // A `$ref` that leads nowhere is shown in a warning. Anything else stays as it is written.
    if (target === undefined && (key !== '$ref' || context === 'value')) return true
    setOwn(holder, key, ref)
    remember(this.rewritten, holder, () => new Map()).set(key, ref)
    if (context === 'keywords' && (key === '$ref' || key === '$dynamicRef')) {
      const linked = remember(this.linked, holder, (): LinkedReference => ({ pointer }))
      if (key === '$dynamicRef' && getOwn(target, '$dynamicAnchor') === fragment)
        linked.anchor = fragment
    }
    this.scan(target, pointerOfRef(ref), context, this.scanned)
    return true
  }

  private isRewritten(holder: JsonObject, key: string): boolean {
    const ref = holder[key]
    return this.rewritten.get(holder)?.get(key) === ref || String(ref).startsWith(`#/${FILES_KEY}/`)
  }

  private async embedExample({ holder, pointer }: Reference): Promise<void> {
    if ('value' in holder || 'x-specmock-bytes' in holder) return
    await this.readFile(holder, 'externalValue', pointer, (url) =>
      this.files.embedExample(holder, url),
    )
  }

  /** Read as YAML, Markdown would lose its headings and line breaks. */
  private async embedText({ holder, key, pointer }: Reference): Promise<void> {
    await this.readFile(asObject(holder[key]), '$ref', pointer, async (url) => {
      holder[key] = await this.files.readText(url)
    })
  }

  /** Calls `read` with the URL that a key names. Where either fails, it notes why. */
  private async readFile(
    holder: JsonObject,
    key: string,
    pointer: string,
    read: (url: URL) => Promise<void>,
  ): Promise<void> {
    const { url: from } = this.fileAt(pointer)
    try {
      const url = this.files.urlOf(String(holder[key]), from?.href, from)
      if (url instanceof Error) throw url
      await read(url)
    } catch (error) {
      this.failures.set(holder, messageOf(error).replace(/\.$/, ''))
    }
  }
}
