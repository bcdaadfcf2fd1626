import type { Spec } from '@specmock/core'
import {
  asArray,
  asObject,
  COPIES_KEY,
  contextBelow,
  FILES_KEY,
  follow,
  isLinkedRef,
  isObject,
  isOnlyRef,
  type JsonObject,
  joinPointer,
  type KeyContext,
  type Linked,
  literal,
  pointerOfRef,
  readSchemaName,
  resolveRef,
  showRef,
} from '@specmock/core/internal'
import { Components, type NewComponent } from './components.ts'
import { SLOTS, type Slot } from './slots.ts'

/** Stands for the key `$ref` wherever that is to stay, as the library follows every `$ref`. */
export const KEPT_REF = '\0$ref'

/** Every reference is now a pointer from the root, which these would give another meaning. */
const IDENTIFIERS = ['$id', '$anchor', '$dynamicAnchor']

/** Something that is not in the bundle. */
export interface Omission {
  pointer: string
  reason: string
  /** Whether the bundle is whole without it, as it may be mere data or has a copy there. */
  isHarmless: boolean
}

interface Place {
  pointer: string
  context: KeyContext
  slot?: Slot
}

/**
 * Cuts a linked document into its root and the parts of other files that it uses. A reference to a
 * reusable object then leads to a component. Any other is a `$ref` to `#/parts/<index>`.
 */
export class Parts {
  readonly root: unknown
  readonly parts: unknown[] = []
  /** The pointer of each part in the loaded document. */
  readonly pointers: string[] = []
  readonly components: (NewComponent & { value: unknown })[] = []
  readonly omissions: Omission[] = []
  private readonly indexes = new Map<string, number>()
  /** Parts are copied one after another, so that a long chain of files needs no deep stack. */
  private readonly uncopied: (() => void)[] = []
  private readonly names: Components
  private readonly spec: Spec
  private readonly failures: Linked['failures']

  constructor({ spec, failures }: Linked) {
    this.spec = spec
    this.failures = failures
    this.names = new Components(spec)
    const { [FILES_KEY]: _files, [COPIES_KEY]: _copies, ...root } = spec.document
    this.root = this.copy(root, { pointer: '', context: 'keywords' })
    this.copyParts()
    for (const component of this.names.added) {
      const { kind, ref } = component
      const context = kind === 'examples' ? 'example' : 'keywords'
      const value = this.addPart(ref, context, { kind, isMany: false })
      this.components.push({ ...component, value })
      this.copyParts()
    }
  }

  private copyParts(): void {
    for (const copy of this.uncopied) copy()
    this.uncopied.length = 0
  }

  private addPart(ref: string, context: KeyContext, slot: Slot | undefined): { $ref: string } {
    const pointer = pointerOfRef(ref)
    const key = `${context} ${pointer}`
    const index = this.indexes.get(key) ?? this.pointers.length
    if (!this.indexes.has(key)) {
      this.indexes.set(key, index)
      this.pointers.push(pointer)
      this.uncopied.push(() => {
        this.parts[index] = this.copy(resolveRef(this.spec, ref), { pointer, context, slot })
      })
    }
    return { $ref: `#/parts/${index}` }
  }

  private copy(value: unknown, place: Place): unknown {
    if (Array.isArray(value)) {
      return value.map((item, index) => this.copy(item, stepInto(place, index, item)))
    }
    if (!isObject(value)) return value
    const { context, pointer } = place
    if (context === 'value' && isOnlyRef(value) && isLinkedRef(value.$ref)) {
      return this.copy(literal(this.spec, value), { pointer, context: 'data' })
    }
    const reason = this.failures?.get(value)
    if (reason) this.omissions.push({ pointer, reason, isHarmless: context === 'value' })
    const isData = context === 'value' || context === 'data'
    const entries = Object.entries(isData ? value : this.standardise(value, place))
    const copied = Object.fromEntries(
      entries.map(([key, inner]) => [
        key === '$ref' ? KEPT_REF : key,
        this.copy(inner, stepInto(place, key, inner)),
      ]),
    )
    return !isData && isLinkedRef(value.$ref) ? this.redirect(value, copied, place) : copied
  }

  /** Points the copy of a reference into another file at a component or a part. */
  private redirect(holder: JsonObject, copied: JsonObject, place: Place): unknown {
    const { context, slot, pointer } = place
    const alias = this.names.aliases.get(holder)
    if (alias) return this.addPart(alias, context, slot)
    const ref = String(holder.$ref)
    const target = follow(this.spec, holder).value
    const found = resolveRef(this.spec, ref)
    const isReusable = slot && !slot.isMany && found !== undefined && !Array.isArray(found)
    const home = isReusable ? this.names.place(ref, slot.kind) : undefined
    if (home) return { ...copied, [KEPT_REF]: home }
    if (target === undefined) {
      this.omissions.push({ pointer, reason: `nothing is at ${showRef(ref)}`, isHarmless: false })
      return { ...copied, [KEPT_REF]: showRef(ref) }
    }
    const { [KEPT_REF]: _ref, ...siblings } = copied
    return { ...(isObject(target) && siblings), ...this.addPart(ref, context, slot) }
  }

  /** An object without what linking has left in it that a standard document may not have. */
  private standardise(holder: JsonObject, { context, pointer }: Place): JsonObject {
    const wasLinked = this.failures !== undefined
    if (!wasLinked) return holder
    if ('x-specmock-bytes' in holder) {
      const reason = 'OpenAPI has no form for a binary example. Only specmock reads its copy'
      this.omissions.push({ pointer, reason, isHarmless: true })
    }
    const isReplaced = (key: string, value: unknown): boolean => {
      if (typeof value !== 'string') return false
      if (key === 'externalValue') return 'value' in holder
      return context === 'keywords' && IDENTIFIERS.includes(key)
    }
    const entries = Object.entries(holder).map(([key, value]) => {
      if (isReplaced(key, value)) return [`x-original-${key.replace('$', '')}`, value]
      const isDiscriminator = context === 'keywords' && key === 'discriminator' && isObject(value)
      return [key, isDiscriminator ? this.redirectMapping(holder, value, pointer) : value]
    })
    return Object.fromEntries(entries)
  }

  private redirectMapping(schema: JsonObject, discriminator: JsonObject, at: string): JsonObject {
    const reason = this.failures?.get(asObject(discriminator.mapping))
    const pointer = joinPointer(at, 'discriminator', 'mapping')
    if (reason) this.omissions.push({ pointer, reason, isHarmless: false })
    const place = (ref: unknown): unknown =>
      isLinkedRef(ref) && resolveRef(this.spec, ref) !== undefined
        ? this.names.place(ref, 'schemas')
        : ref
    const mapping = new Map(
      Object.entries(asObject(discriminator.mapping)).map(([tag, ref]) => [tag, place(ref)]),
    )
    // Without a mapping a schema's tag is its name, so one that is renamed needs an entry.
    for (const branch of [...asArray(schema.oneOf), ...asArray(schema.anyOf)]) {
      const { $ref } = asObject(branch)
      const [tag, home] = [readSchemaName($ref), place($ref)]
      const isRenamed = tag !== readSchemaName(home) && this.names.isAdded(String(home))
      const isMapped = !tag || mapping.has(tag) || [...mapping.values()].includes(home)
      if (isRenamed && !isMapped) mapping.set(tag, home)
    }
    if (mapping.size === 0) return discriminator
    return { ...discriminator, mapping: Object.fromEntries(mapping) }
  }
}

function stepInto({ pointer, context, slot }: Place, key: string | number, value: unknown): Place {
  const below = { pointer: joinPointer(pointer, key), context: contextBelow(context, key, value) }
  const isMember = slot && (slot.isMany || typeof key === 'number')
  if (isMember) return { ...below, slot: { kind: slot.kind, isMany: false } }
  return context === 'keywords' ? { ...below, slot: SLOTS.get(String(key)) } : below
}
