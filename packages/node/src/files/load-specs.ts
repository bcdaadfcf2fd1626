import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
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
import { createReader } from './file-system.ts'
import { findFiles } from './find-files.ts'

const EXTENSIONS = 'yaml,yml,json'

export type Sources = Source | readonly Source[]

type OnError = (error: unknown) => never[]

const rethrow: OnError = (error) => {
  throw error
}

/** A folder may hold $ref targets, overlays and anything else. Only a file that says it is a spec has to parse. */
async function readIfSpec(url: URL, reader: Reader): Promise<ParsedSource[]> {
  try {
    const content = await readSource(url, '', reader)
    const { paths } = asObject(content.value)
    return isOpenApi(content.value) && Object.keys(asObject(paths)).length > 0 ? [content] : []
  } catch (error) {
    const bytes = await reader.files?.read(url)
    const text = Buffer.from(bytes ?? [])
      .toString('latin1')
      .replaceAll('\0', '')
    if (/(^|[{,\xBB-\xFF])\s*["']?(openapi|swagger)["']?\s*:\s*["']?\d/m.test(text)) throw error
    return []
  }
}

async function readAll(
  source: Source,
  reader: Reader,
  onError: OnError,
): Promise<(ParsedSource | Spec)[]> {
  if (isSpec(source)) return [source]
  const { sources, isSearch } = await findFiles(source, EXTENSIONS)
  if (!isSearch) return [await readSource(sources[0] ?? source, 'spec', reader)]
  const found: ParsedSource[] = []
  const errors: unknown[] = []
  for (const url of sources) {
    try {
      found.push(...(await readIfSpec(url as URL, reader)))
    } catch (error) {
      errors.push(error)
    }
  }
  if (found.length + errors.length > 0) return [...found, ...errors.flatMap(onError)]
  throw new SpecmockError(
    'NOT_OPENAPI',
    `None of the ${sources.length} files here has "openapi" or "swagger", and "paths". Check the path.`,
    { file: String(source) },
  )
}

const baseName = (path: string): string => path.replace(/[?#].*/, '').replace(/.*[/\\]/, '')

/** Whether an overlay's `extends` names a file beside it that is not this spec. */
function extendsAnother({ value, url }: ParsedSource, name: string): boolean {
  const target = asObject(value).extends
  if (
    typeof target !== 'string' ||
    url?.protocol !== 'file:' ||
    baseName(target) === baseName(name)
  )
    return false
  return existsSync(resolve(dirname(fileURLToPath(url.href)), target))
}

/** Among several specs, an overlay's `extends` says which it is for. */
async function overlaysFor(
  names: string[],
  overlays: Source[],
  reader: Reader,
  isOneOfMany: boolean,
): Promise<Source[][]> {
  if (names.length === 1 && !isOneOfMany) return [overlays]
  const chosen = names.map((): Source[] => [])
  for (const source of overlays) {
    const overlay = await readSource(source, 'overlay', reader)
    const target = asObject(overlay.value).extends
    const isFor = (name = ''): boolean =>
      isOneOfMany
        ? !extendsAnother(overlay, name)
        : typeof target !== 'string' || baseName(name) === baseName(target)
    const takers = chosen.filter((_, index) => isFor(names[index]))
    if (takers.length === 0 && names.length > 1)
      throw new SpecmockError(
        'INVALID_OVERLAY',
        `It extends "${target}", which is none of ${names.join(', ')}. Name one of those.`,
        { file: overlay.name },
      )
    for (const taker of takers) taker.push(source)
  }
  return chosen
}

export interface Loading {
  /** Told of every file that is read, for watchers. */
  onFile?(path: string): void
  /** Whether other specs are loaded separately with the same overlays. */
  isOneOfMany?: boolean
  /** Takes the error of a spec that does not load, so that the others still do. */
  onError?: OnError
}

export async function readSpecs(
  source: Sources,
  options: LoadOptions,
  { onFile, isOneOfMany = false, onError = rethrow }: Loading = {},
): Promise<Spec[]> {
  const reader = createReader(options, onFile)
  const contents = new Map<unknown, ParsedSource | Spec>()
  for (const each of asList<Source>(source)) {
    for (const content of await readAll(each, reader, onError).catch(onError))
      contents.set('url' in content && content.url ? content.url.href : content, content)
  }
  if (asList(source).length === 0)
    throw new SpecmockError(
      'SOURCE_UNREADABLE',
      'No spec was given. Pass a file, a folder, a glob, a URL, text or an object.',
    )
  const found = await Promise.all(
    asList<Source>(options.overlays).map((each) => findFiles(each, EXTENSIONS)),
  )
  const all = [...contents.values()]
  const overlays = await overlaysFor(
    all.map(({ name }) => name),
    found.flatMap(({ sources }) => sources),
    reader,
    isOneOfMany,
  )
  const specs: Spec[] = []
  for (const [index, content] of all.entries()) {
    const own = { ...options, overlays: overlays[index] }
    if (!isSpec(content))
      specs.push(...asList(await buildSpec(content, own, reader).catch(onError)))
    else
      specs.push(
        await (own.overlays?.length
          ? buildSpec({ value: content.document, name: content.name }, own, reader)
          : loadSpec(content, own)),
      )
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
