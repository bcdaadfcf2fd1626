import type { Limits } from '../diagnostics/limits.ts'
import { joinPointer, nearestPointer } from '../json/pointer.ts'
import { asString, getOwn, remember } from '../json/values.ts'
import { FILES_KEY, isLiteralPath } from './key-context.ts'
import { walkKeywords } from './walk.ts'

/** A file, or a schema with an `$id`. References and anchors inside it are relative to it. */
export interface Resource {
  pointer: string
  uri: string
  /** The resource that is the whole file. Absent for that one itself. */
  file?: Resource
  /** Where the file was read from. Absent for text or an object. */
  url: URL | undefined
  /** The pointer of each `$anchor` and `$dynamicAnchor`. */
  anchors: Map<string, string>
}

/** Lets relative `$id`s resolve in a document that has no location. Nothing is read from it. */
export const NO_LOCATION = 'specmock:/'

const resolveUri = (reference: string, base: string): string | undefined =>
  URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#.*/s, '') : undefined

/** The value of the longest prefix of a pointer that is a key of the map. */
export function nearestAbove<T>(byPointer: Map<string, T>, pointer: string): T | undefined {
  return byPointer.get(nearestPointer(pointer, (each) => byPointer.has(each)))
}

/** What `$id`, `$self`, `$anchor` and `$dynamicAnchor` name, in all files of a spec. */
export class Identifiers {
  /** The pointer of each `$dynamicAnchor` by its name, for each scope by its pointer. */
  readonly dynamicScopes = new Map<string, Map<string, string>>()
  private readonly byPointer = new Map<string, Resource>()
  /** By absolute URI, and by the `$id` as it is written. */
  private readonly byUri = new Map<string, Resource>()

  resourceAt(pointer: string): Resource {
    return nearestAbove(this.byPointer, pointer) as Resource
  }

  /** The resource that a reference without its fragment names. */
  find(reference: string, from: Resource): Resource | undefined {
    return this.byUri.get(resolveUri(reference, from.uri) ?? '') ?? this.byUri.get(reference)
  }

  private add(resource: Resource, ...names: string[]): void {
    this.byPointer.set(resource.pointer, resource)
    for (const name of [resource.uri, ...names]) this.byUri.set(name, resource)
  }

  addFile(
    root: unknown,
    pointer: string,
    url: URL | undefined,
    name: string,
    limits: Limits,
  ): void {
    const location = url?.href.replace(/#.*/s, '') ?? NO_LOCATION
    const own = asString(getOwn(root, '$self') ?? getOwn(root, '$id')) ?? ''
    const uri = resolveUri(own, location) ?? location
    const file: Resource = { pointer, uri, url, anchors: new Map() }
    this.add(file, location, ...(own.match(/^[^#]+/) ?? []))
    if (typeof root !== 'object' || root === null) return
    const found: { key: string; text: string; at: string }[] = []
    walkKeywords(root, { file: name, limits }, (holder, key, path) => {
      const text = holder[key]
      if (typeof text !== 'string' || !/^\$(id|anchor|dynamicAnchor)$/.test(key)) return
      if (path[0] === FILES_KEY || isLiteralPath(path.filter(isNoExtension))) return
      found.push({ key, text, at: joinPointer(pointer, ...path) })
    })
    // An `$id` is relative to those above it, and an anchor to the one beside it.
    const ids = found.filter(
      ({ key, text, at }) => key === '$id' && /^[^#]/.test(text) && at !== pointer,
    )
    for (const { text, at } of ids.sort((a, b) => a.at.length - b.at.length)) {
      const uri = resolveUri(text, this.resourceAt(at).uri) ?? text
      this.add({ pointer: at, uri, file, url, anchors: new Map() }, text.replace(/#$/, ''))
      remember(this.dynamicScopes, at, () => new Map())
    }
    for (const { key, text, at } of found) {
      // Draft 7 writes an anchor as an `$id`.
      if (key === '$id' && !text.startsWith('#')) continue
      const resource = this.resourceAt(at)
      const anchor = text.replace(/^#/, '')
      resource.anchors.set(anchor, at)
      if (key !== '$dynamicAnchor') continue
      // A schema among a document's components seldom has an `$id`, and is meant as a scope anyway.
      const component = /^.*?\/components\/schemas\/[^/]+/.exec(at)?.[0]
      const scope = resource === file && component ? component : resource.pointer
      remember(this.dynamicScopes, scope, () => new Map()).set(anchor, at)
    }
  }
}

/** Schemas may be kept under an extension. */
const isNoExtension = (key: string | number): boolean => !/^x-(?!examples?$)/.test(String(key))
