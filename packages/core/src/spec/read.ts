import { isStackOverflow, SpecmockError } from '../diagnostics/error.ts'
import { type Limits, limitError, resolveLimits } from '../diagnostics/limits.ts'
import { parseJson, preview } from '../json/text.ts'
import { tagOf } from '../json/values.ts'
import { decodeText } from './decode.ts'
import type { Download, UrlGuard } from './download.ts'
import type { Spec } from './spec.ts'

/** An object, YAML or JSON text, or a URL. */
export type Source = string | URL | object

/** What only Node can do. @specmock/node provides it. */
interface FileSystem {
  read(url: URL): Promise<Uint8Array>
  /**
   * A file's text by a quicker way than `read`, where there is one. For YAML it may give the cached
   * JSON form.
   */
  readText(url: URL): Promise<string | undefined>
  /** A short name for messages. */
  nameOf(url: URL): string
  /** Gives the JSON form of YAML text, from a cache or else from `convert`. */
  cacheYaml(text: string, convert: () => Promise<string>): Promise<string>
}

/** The settings and the means for reading sources. */
export interface Reader {
  limits: Limits
  encoding?: string
  /** Throws for a file that is too large to read. */
  checkSize(bytes: number, file: string): void
  files?: FileSystem
  /** Applied to the target of each redirect. */
  whyForbidden?: UrlGuard
  /** Called for a file that a reference names, and that is missing, empty or malformed. */
  onBrokenFile?(href: string, message: string): void
  /** Called with a document before Swagger is upgraded. */
  onLinked?(linked: Linked): void
  /** For a document that is written out again: large bounds keep all their digits. */
  keepsBounds?: boolean
}

/** A document in its own version, with other files embedded and overlays applied. */
export interface Linked {
  spec: Spec
  /** Why a reference could not be followed, by its holder. Undefined where nothing was linked. */
  failures: ReadonlyMap<object, string> | undefined
}

/** A reader for a user's options. It can read no files. */
export function readerFor(options: { limits?: Partial<Limits>; encoding?: string }): Reader {
  const limits = resolveLimits(options.limits)
  return {
    limits,
    encoding: options.encoding,
    checkSize(bytes, file) {
      if (bytes > limits.specBytes) throw limitError('The size', 'specBytes', limits, { file })
    },
  }
}

export interface ParsedSource {
  value: unknown
  name: string
  url?: URL
  /** The content as JSON text with its original lines. Absent for an object. */
  json?: string
}

/** A URL's name for messages. Credentials and the query are left out, as they may be secret. */
function nameOf(url: URL, { files }: Reader): string {
  if (url.protocol === 'file:' && files) return files.nameOf(url)
  return url.href.replace(/\/\/[^/]*@|\?.*/g, (found) => (found.startsWith('?') ? '' : '//'))
}

export async function readUrl(url: URL, reader: Reader): Promise<Download> {
  const file = nameOf(url, reader)
  if (url.protocol === 'http:' || url.protocol === 'https:') {
    const { download } = await import('./download.ts')
    return download(url, file, reader.limits, reader.whyForbidden)
  }
  if (url.protocol === 'file:' && reader.files) return { url, bytes: await reader.files.read(url) }
  const remedy = 'Use an http(s) URL, or load files with loadSpecs from @specmock/node.'
  throw new SpecmockError(
    'SOURCE_UNREADABLE',
    `Cannot read a ${url.protocol} URL here. ${remedy}`,
    { file },
  )
}

/** YAML converts to JSON with an escape for each character beyond ASCII, which counts as one. */
const isTooLarge = (text: string, { specBytes }: Limits): boolean =>
  text.length > specBytes && text.replace(/\\u[\da-f]{4}/g, 'x').length > specBytes

async function parseText(
  raw: string,
  file: string,
  { limits, files, keepsBounds }: Reader,
): Promise<Omit<ParsedSource, 'name'>> {
  const text = raw.charCodeAt(0) === 0xfeff ? raw.slice(1) : raw
  if (isTooLarge(text, limits)) throw limitError('The size', 'specBytes', limits, { file })
  if (/^\s*</.test(text)) {
    const remedy = 'Point at the raw YAML or JSON, not at a documentation, log-in or fallback page.'
    throw new SpecmockError('NOT_OPENAPI', `This is HTML or XML. ${remedy}`, { file })
  }
  const looksLikeJson = /^\s*([{[]|\/[/*])/.test(text)
  try {
    if (looksLikeJson) return { value: parseJson(text, keepsBounds), json: text }
  } catch (error) {
    if (isStackOverflow(error)) throw limitError('The nesting', 'depth', limits, { file })
    // YAML reads more (trailing commas, bare keys), and its errors have lines.
  }
  const convert = async (): Promise<string> => {
    const { yamlToJson } = await import('./yaml/convert.ts')
    try {
      const yaml = looksLikeJson ? blankComments(text) : text.replace(/\r(?!\n)/g, '\n')
      return await yamlToJson(yaml, file, limits)
    } catch (error) {
      throw isStackOverflow(error) ? limitError('The nesting', 'depth', limits, { file }) : error
    }
  }
  const json = await (files ? files.cacheYaml(text, convert) : convert())
  if (isTooLarge(json, limits)) throw limitError('The size', 'specBytes', limits, { file })
  return { value: parseJson(json, keepsBounds), json }
}

/** YAML would read the comments that editors allow in JSON as part of the next key. */
function blankComments(text: string): string {
  const stringOrComment = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=^|[\s,{[])(\/\/.*|\/\*[\s\S]*?\*\/)/g
  return text.replace(stringOrComment, (found, comment) =>
    comment ? found.replace(/\S/g, ' ') : found,
  )
}

/** Whether a string is YAML or JSON text, as opposed to a path or URL. */
export const isText = (source: string): boolean =>
  /\n|\r|^\s*[{[]\s*["'}\]\w-]*\s*["':}\]]|^\uFEFF|^\w+: /.test(source)

function urlOf(source: string): URL {
  try {
    return new URL(source, globalThis.location?.href)
  } catch {
    const remedy = 'To read a file, use loadSpecs or setupMockServer from @specmock/node.'
    throw new SpecmockError(
      'SOURCE_UNREADABLE',
      `${preview(source)} is neither YAML or JSON text nor a URL. ${remedy}`,
    )
  }
}

/** `import * as spec` and `import('./spec.json')` give a module around the document. */
function unwrapModule(source: object): unknown {
  if (tagOf(source) !== 'Module') return source
  return (source as { default?: unknown }).default ?? source
}

/** Reads and parses a source. `label` names one that has no name of its own. */
export async function readSource(
  source: Source,
  label: string,
  reader: Reader,
): Promise<ParsedSource> {
  if (typeof source === 'string' && (isText(source) || !source.trim())) {
    return { name: label, ...(await parseText(source, label, reader)) }
  }
  if (typeof source !== 'string' && tagOf(source) !== 'URL') {
    return { name: label, value: unwrapModule(source) }
  }
  const url = urlOf(String(source))
  const name = nameOf(url, reader)
  const text = url.protocol === 'file:' ? await reader.files?.readText(url) : undefined
  if (text !== undefined) return { name, url, ...(await parseText(text, name, reader)) }
  const { bytes, charset, url: finalUrl } = await readUrl(url, reader)
  const decoded = decodeText(bytes, name, reader.encoding ?? charset)
  return { name, url: finalUrl, ...(await parseText(decoded, name, reader)) }
}
