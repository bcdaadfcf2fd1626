import { type LoadOptions, loadSpec, type Source, type Spec, SpecmockError } from '@specmock/core'
import {
  asList,
  asObject,
  buildSpec,
  isOpenApi,
  isSpec,
  type ParsedSource,
  type Reader,
  readSource,
} from '@specmock/core/internal'
import { assignOverlays } from './assign-overlays.ts'
import { createReader } from './file-system.ts'
import { findFiles, pathOf } from './find-files.ts'

const EXTENSIONS = 'yaml,yml,json'

export type Sources = Source | readonly Source[]

type OnError = (error: unknown) => never[]

const rethrow: OnError = (error) => {
  throw error
}

/** Finds `openapi: 3` or `swagger: 2` in a file that does not parse, whatever its encoding. */
function claimsToBeSpec(bytes: Uint8Array | undefined): boolean {
  // Read as Latin-1 without zero bytes, ASCII is legible in UTF-16 too. \xBB-\xFF is a BOM's end.
  const text = Buffer.from(bytes ?? [])
    .toString('latin1')
    .replaceAll('\0', '')
  return /(^|[{,\xBB-\xFF])\s*["']?(openapi|swagger)["']?\s*:\s*["']?\d/m.test(text)
}

/** A folder may also hold `$ref` targets, overlays and other files, which need not even parse. */
async function readIfSpec(url: URL, reader: Reader): Promise<ParsedSource | undefined> {
  try {
    const parsed = await readSource(url, '', reader)
    const isWhole = isOpenApi(parsed.value) && Object.keys(asObject(parsed.value.paths)).length > 0
    return isWhole ? parsed : undefined
  } catch (error) {
    if (claimsToBeSpec(await reader.files?.read(url))) throw error
    return undefined
  }
}

/** The documents of one source. A folder or a glob may give several. */
async function readDocuments(
  source: Source,
  reader: Reader,
  onError: OnError,
  onOtherFile: LoadContext['onOtherFile'],
): Promise<(ParsedSource | Spec)[]> {
  if (isSpec(source)) return [source]
  const { sources, isSearch } = await findFiles(source, EXTENSIONS)
  if (!isSearch) return [await readSource(sources[0] ?? source, 'spec', reader)]
  const found: ParsedSource[] = []
  const errors: unknown[] = []
  for (const url of sources) {
    try {
      const parsed = await readIfSpec(url as URL, reader)
      if (parsed) found.push(parsed)
      else onOtherFile?.(pathOf(url) as string)
    } catch (error) {
      errors.push(error)
    }
  }
  if (found.length === 0 && errors.length === 0) {
    const cause = `None of the ${sources.length} files here has "openapi" or "swagger", and "paths"`
    throw new SpecmockError('NOT_OPENAPI', `${cause}. Check the path.`, { file: String(source) })
  }
  for (const error of errors) onError(error)
  return found
}

async function findOverlays({ overlays }: LoadOptions): Promise<Source[]> {
  const searches = asList<Source>(overlays).map((each) => findFiles(each, EXTENSIONS))
  return (await Promise.all(searches)).flatMap(({ sources }) => sources)
}

export interface LoadContext extends Pick<Reader, 'onBrokenFile' | 'onLinked' | 'keepsBounds'> {
  /** Called for every file that is read, so that it can be watched. */
  onFile?(path: string): void
  /** Called after `onFile` for a file of a folder or glob that has turned out to be no spec. */
  onOtherFile?(path: string): void
  /** Whether other specs are loaded separately with the same overlays. */
  isOneOfMany?: boolean
  /** Takes the error of a spec that does not load, so that the others still do. */
  onError?: OnError
}

/** As `loadSpecs`, with the callbacks that the command, the server and the Vite plugin need. */
export async function readSpecs(
  source: Sources,
  options: LoadOptions,
  { onFile, onOtherFile, isOneOfMany = false, onError = rethrow, ...forReader }: LoadContext = {},
): Promise<Spec[]> {
  const reader = { ...createReader(options, onFile), ...forReader }
  const sources = asList<Source>(source)
  if (sources.length === 0) {
    const text = 'No spec was given. Pass a file, a folder, a glob, a URL, text or an object.'
    throw new SpecmockError('SOURCE_UNREADABLE', text)
  }
  // Keyed by URL, so that a file that two sources name is loaded once.
  const unique = new Map<unknown, ParsedSource | Spec>()
  for (const each of sources) {
    for (const document of await readDocuments(each, reader, onError, onOtherFile).catch(onError)) {
      const href = 'url' in document ? document.url?.href : undefined
      unique.set(href ?? document, document)
    }
  }
  const documents = [...unique.values()]
  const names = documents.map(({ name }) => name)
  const overlays = await assignOverlays(names, await findOverlays(options), reader, isOneOfMany)
  const specs: Spec[] = []
  for (const [index, document] of documents.entries()) {
    const own = { ...options, overlays: overlays[index] }
    if (!isSpec(document)) {
      specs.push(...asList(await buildSpec(document, own, reader).catch(onError)))
    } else if (own.overlays?.length) {
      specs.push(await buildSpec({ value: document.document, name: document.name }, own, reader))
    } else {
      specs.push(await loadSpec(document, own))
    }
  }
  return specs
}

/**
 * Loads specs from whatever `loadSpec` takes, or from a file, a folder, a glob or a list of them.
 *
 * @example
 * const api = createMockApi(await loadSpecs('./specs'))
 */
export const loadSpecs = (source: Sources, options: LoadOptions = {}): Promise<Spec[]> =>
  readSpecs(source, options)
