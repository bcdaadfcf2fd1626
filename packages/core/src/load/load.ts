import { wholeFaker } from '../data/engine/extras.ts'
import { messageOf, SpecmockError, toError } from '../diagnostics/error.ts'
import type { Limits } from '../diagnostics/limits.ts'
import { preview } from '../json/text.ts'
import { asList, asObject, asString, clone, isObject, type JsonObject } from '../json/values.ts'
import { parseAllRules } from '../rules/parse-logic.ts'
import type { Inspection } from '../spec/inspect.ts'
import { inspectDocument, inspectOperations, reportBroken, warn } from '../spec/inspect.ts'
import type { Linker } from '../spec/linker.ts'
import type { ParsedSource, Reader, Source } from '../spec/read.ts'
import { readerFor, readSource } from '../spec/read.ts'
import type { Spec } from '../spec/spec.ts'
import { createSpec, isSpec, keepText } from '../spec/spec.ts'
import { walkKeywords } from '../spec/walk.ts'

export interface LoadOptions {
  /** OpenAPI Overlay documents, applied in order. */
  overlays?: Source | readonly Source[]
  /** Throws at the first mistake that would otherwise be a warning. */
  strict?: boolean
  /** Origins, other than the spec's own, that `$ref`s may be fetched from; `true` for any. */
  allowOrigins?: readonly string[] | true
  /** The encoding of files that are neither UTF-8 nor UTF-16, such as `'windows-1252'`. */
  encoding?: string
  limits?: Partial<Limits>
}

export const isOpenApi = (value: unknown): value is JsonObject =>
  isObject(value) && (value.openapi !== undefined || value.swagger !== undefined)

function getDocument({ value, name: file }: ParsedSource): JsonObject {
  if (!isOpenApi(value)) {
    const found = isObject(value)
      ? `the keys ${preview(Object.keys(value))}`
      : preview(value ?? undefined)
    const text = `Expected a document with an "openapi" or "swagger" key; found ${found}.`
    throw new SpecmockError('NOT_OPENAPI', text, { file })
  }
  const version = value.openapi ?? value.swagger
  if (typeof version !== 'object' && /^\s*[23](\.|\s*$)/.test(String(version))) return value
  const text = `The version is ${preview(version)}. Use Swagger 2.0, or OpenAPI 3.0, 3.1 or 3.2.`
  throw new SpecmockError('NOT_OPENAPI', text, { file })
}

async function applyOverlays(spec: Spec, overlays: Source[], reader: Reader): Promise<void> {
  const { applyOverlay, inlinePathItems } = await import('../spec/overlay.ts')
  inlinePathItems(spec)
  for (const [index, source] of overlays.entries()) {
    const overlay = await readSource(source, `overlay ${index + 1}`, reader)
    // Walked only to enforce the limit on nesting.
    walkKeywords(asObject(overlay.value), { file: overlay.name, limits: reader.limits }, () => {})
    applyOverlay(spec, overlay)
  }
}

async function inspectFakers(spec: Spec, fakers: Inspection['fakers']): Promise<void> {
  const { checkFaker } = await wholeFaker.load()
  for (const { holder, pointer } of fakers) {
    try {
      checkFaker(holder['x-faker'])
    } catch (error) {
      warn(spec, 'INVALID_FAKER', pointer, messageOf(error))
    }
  }
}

/** Makes a Spec of a parsed document: links files, applies overlays, and collects warnings. */
export async function buildSpec(
  parsed: ParsedSource,
  options: LoadOptions,
  reader: Reader,
): Promise<Spec> {
  const document = getDocument(parsed)
  const name = parsed.url ? parsed.name : (asString(asObject(document.info).title) ?? parsed.name)
  const overlays = asList(options.overlays)
  let spec = createSpec(name, document)
  let inspection = inspectDocument(spec, reader.limits, parsed.json !== undefined)
  let linker: Linker | undefined

  const willChange = inspection.needsLinking || overlays.length > 0
  // Without JSON text, the document is the user's own object, which must not be changed.
  if (willChange && parsed.json === undefined) spec = createSpec(name, clone(document))
  keepText(spec, name, parsed.json)
  if (willChange) {
    const { Linker } = await import('../spec/linker.ts')
    linker = new Linker(spec, {
      ...reader,
      base: parsed.url,
      allowOrigins: options.allowOrigins ?? [],
    })
    await linker.link()
    if (overlays.length > 0) {
      await applyOverlays(spec, overlays, reader)
      // An overlay may have added references.
      await linker.link()
    }
    inspection = inspectDocument(spec, reader.limits, false)
  }
  const isInUse = ({ holder }: { holder: object }): boolean => linker?.scanned.has(holder) ?? true
  reportBroken(spec, inspection.broken.filter(isInUse), linker?.failures)
  reader.onLinked?.({ spec, failures: linker?.failures })
  const version = String(document.openapi ?? document.swagger).trim()
  if (version.startsWith('2')) {
    const { upgradeSwagger } = await import('../spec/swagger.ts')
    spec = { ...spec, document: upgradeSwagger(spec, inspection.hasRefsIntoPaths) }
  }
  inspectOperations(spec)
  parseAllRules(spec)
  if (inspection.fakers.length > 0) await inspectFakers(spec, inspection.fakers)
  if (options.strict && spec.warnings[0]) throw toError(spec.warnings[0])
  return spec
}

/**
 * Loads an OpenAPI 3 or Swagger 2 document from an object, YAML or JSON text, or a URL.
 *
 * @example
 * const spec = await loadSpec('/openapi.yaml', { overlays: ['/rules.overlay.yaml'] })
 */
export async function loadSpec(source: Source, options: LoadOptions = {}): Promise<Spec> {
  if (isSpec(source) && asList(options.overlays).length === 0) {
    if (options.strict && source.warnings[0]) throw toError(source.warnings[0])
    return source
  }
  const reader = readerFor(options)
  const parsed = await readSource(isSpec(source) ? source.document : source, 'spec', reader)
  return buildSpec(parsed, options, reader)
}
