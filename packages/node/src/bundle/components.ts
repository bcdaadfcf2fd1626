import type { Spec } from '@specmock/core'
import {
  asObject,
  follow,
  isLinkedRef,
  isObject,
  joinPointer,
  nearestPointer,
  pointerOfRef,
  readSchemaName,
  refOfPointer,
  resolveRef,
  splitPointer,
} from '@specmock/core/internal'

/** Where each kind of reusable object is kept, as the keys that lead there. */
const OPENAPI_SECTIONS = {
  schemas: ['components', 'schemas'],
  responses: ['components', 'responses'],
  parameters: ['components', 'parameters'],
  examples: ['components', 'examples'],
  requestBodies: ['components', 'requestBodies'],
  headers: ['components', 'headers'],
  securitySchemes: ['components', 'securitySchemes'],
  links: ['components', 'links'],
  callbacks: ['components', 'callbacks'],
}
const SWAGGER_SECTIONS = {
  schemas: ['definitions'],
  responses: ['responses'],
  parameters: ['parameters'],
}

export type Kind = keyof typeof OPENAPI_SECTIONS

/** A part of another file that becomes a component. */
export interface NewComponent {
  kind: Kind
  /** The reference to it in the loaded document. */
  ref: string
  /** The keys of its section in the bundle. */
  section: string[]
  name: string
}

/** The reference of an object that has nothing else, if it leads into another file. */
function readBareRef(spec: Spec, value: unknown): string | undefined {
  const isBare = isObject(value) && Object.keys(value).length === 1 && isLinkedRef(value.$ref)
  const ref = isBare ? String(value.$ref) : undefined
  return ref && resolveRef(spec, ref) !== undefined ? ref : undefined
}

/** Decides under which name in the bundle each reusable part of another file is kept. */
export class Components {
  readonly added: NewComponent[] = []
  /** Components such as `Pet: { $ref: pet.yaml }`, each with the part that takes its place. */
  readonly aliases = new Map<unknown, string>()
  /** Pointers in the bundle, by pointers in the loaded document. */
  private readonly homes = new Map<string, string>()
  /** The pointers of all components in the bundle. */
  private readonly taken = new Set<string>()
  private readonly sections: Partial<Record<Kind, string[]>>
  private readonly spec: Spec

  constructor(spec: Spec) {
    this.spec = spec
    const version = String(spec.document.openapi ?? spec.document.swagger).trim()
    this.sections = version.startsWith('2') ? SWAGGER_SECTIONS : OPENAPI_SECTIONS
    for (const keys of Object.values(this.sections)) this.readSection(keys)
  }

  private readSection(keys: string[]): void {
    // A whole section may be in another file.
    let section = follow(this.spec, this.spec.document)
    for (const key of keys) {
      section = follow(this.spec, asObject(section.value)[key], joinPointer(section.pointer, key))
    }
    const entries = Object.entries(asObject(section.value))
    for (const [name] of entries) {
      const home = joinPointer('', ...keys, name)
      this.taken.add(home)
      this.homes.set(joinPointer(section.pointer, name), home)
    }
    for (const [name, entry] of entries) {
      let ref = readBareRef(this.spec, entry)
      while (ref && !this.homes.has(pointerOfRef(ref))) {
        this.homes.set(pointerOfRef(ref), joinPointer('', ...keys, name))
        this.aliases.set(entry, ref)
        ref = readBareRef(this.spec, resolveRef(this.spec, ref))
      }
    }
  }

  /** The reference in the bundle to a part of another file. Undefined where it has no section. */
  place(ref: string, kind: Kind): string | undefined {
    const section = this.sections[kind]
    if (!section) return undefined
    const pointer = pointerOfRef(ref)
    const above = nearestPointer(pointer, (each) => this.homes.has(each))
    if (above) return refOfPointer(this.homes.get(above) + pointer.slice(above.length))

    // OpenAPI allows no other characters in a name. Generated data ignores an added underscore.
    let name = (readSchemaName(ref) || kind).replace(/[^\w.-]/g, '_')
    while (this.taken.has(joinPointer('', ...section, name))) name += '_'
    const home = joinPointer('', ...section, name)
    this.taken.add(home)
    this.homes.set(pointer, home)
    this.added.push({ kind, ref, section, name })
    return refOfPointer(home)
  }

  /** Whether a reference in the bundle is to a component that the spec itself did not name. */
  isAdded(ref: string): boolean {
    const name = splitPointer(ref).at(-1)
    return this.added.some((component) => component.name === name)
  }
}
