import type { Location, Problem } from '../diagnostics/error.ts'
import { createLineFinder } from '../json/lines.ts'
import { nearestPointer } from '../json/pointer.ts'
import { isObject, type JsonObject, remember } from '../json/values.ts'

/** A loaded document as plain data, with overlays applied and other files embedded. */
export interface Spec {
  readonly kind: 'specmock.spec'
  /** The file or URL, or else the title, for messages. */
  readonly name: string
  /** Always OpenAPI 3. Shared with the source object, so treat it as read-only. */
  readonly document: Record<string, unknown>
  /** Mistakes that did not stop the load. `createMockApi` logs them. */
  readonly warnings: Problem[]
  /** Pointers whose content came from another file or an overlay. Not a stable part of the API. */
  readonly origins: Record<string, { file: string; pointer: string }>
}

export function createSpec(name: string, document: JsonObject): Spec {
  return { kind: 'specmock.spec', name, document, warnings: [], origins: {} }
}

export const isSpec = (value: unknown): value is Spec =>
  isObject(value) && value.kind === 'specmock.spec'

/**
 * The text is kept beside a spec and not in it, so that a spec stays small when it is serialised.
 */
const lineFinders = new WeakMap<object, Map<string, (pointer: string) => number>>()

/** Keeps a file's JSON text, so that `locate` can give lines in it. */
export function keepText(spec: Spec, file: string, json: string | undefined): void {
  if (json !== undefined) {
    remember(lineFinders, spec.origins, () => new Map()).set(file, createLineFinder(json))
  }
}

/** Where a pointer into the loaded document was written. */
export function locate(spec: Spec, pointer: string): Location {
  const prefix = nearestPointer(pointer, (each) => Boolean(spec.origins[each]))
  const origin = spec.origins[prefix] ?? { file: spec.name, pointer: '' }
  const written = origin.pointer + pointer.slice(prefix.length)
  return {
    file: origin.file,
    line: lineFinders.get(spec.origins)?.get(origin.file)?.(written),
    pointer: written,
  }
}
