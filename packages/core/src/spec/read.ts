import { SpecmockError } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { parseJson, preview } from '../json/text.ts'
import { tagOf } from '../json/values.ts'
import { decodeText } from './decode.ts'
import type { Download, Refusal } from './download.ts'

/** An object, YAML or JSON text, or a URL. */
export type Source = string | URL | object

/** What only Node can do. @specmock/node provides it. */
interface FileSystem {
  read(url: URL): Promise<Uint8Array>
  /** A file's text by a quicker way than `read`, where there is one. For YAML it may give the cached JSON form. */
  readText(url: URL): Promise<string | undefined>
  /** A short name for messages. */
  nameOf(url: URL): string
  /** Gives the JSON form of YAML text, from a cache or else from `convert`. */
  cacheYaml?(text: string, convert: () => Promise<string>): Promise<string>
}

export interface Reader {
  limits: Limits
  encoding?: string
  files?: FileSystem
  /** Why a URL may not be fetched. A redirect is held to it too. */
  refusal?: Refusal
}

export interface ParsedSource {
  value: unknown
  name: string
  url?: URL
  /** The content as JSON text with its original lines. Absent for an object. */
  json?: string
}

export const nameOf = (url: URL, { files }: Reader): string =>
  url.protocol === 'file:' && files
    ? files.nameOf(url)
    : url.href.replace(/\/\/[^/]*@|\?.*/g, (m) => (m[0] === '?' ? '' : '//'))

export async function readUrl(url: URL, reader: Reader): Promise<Download> {
  const file = nameOf(url, reader)
  if (/^https?:$/.test(url.protocol))
    return (await import('./download.ts')).download(url, file, reader.limits, reader.refusal)
  if (url.protocol === 'file:' && reader.files) return { url, bytes: await reader.files.read(url) }
  const remedy = 'Use an http(s) URL, or load files with loadSpecs from @specmock/node.'
  throw new SpecmockError(
    'SOURCE_UNREADABLE',
    `Cannot read a ${url.protocol} URL here. ${remedy}`,
    { file },
  )
}

async function parseText(
  raw: string,
  file: string,
  { limits, files }: Reader,
): Promise<Omit<ParsedSource, 'name'>> {
  const text = raw.charCodeAt(0) === 0xfeff ? raw.slice(1) : raw
  if (text.length > limits.specBytes) throw limitError('The size', 'specBytes', limits, { file })
  if (/^\s*</.test(text)) {
    const remedy = 'Point at the raw YAML or JSON, not at a documentation, log-in or fallback page.'
    throw new SpecmockError('NOT_OPENAPI', `This is HTML or XML. ${remedy}`, { file })
  }
  const looksLikeJson = /^\s*([{[]|\/[/*])/.test(text)
  try {
    if (looksLikeJson) return { value: parseJson(text), json: text }
  } catch (error) {
    if ((error as Error).name === 'RangeError')
      throw limitError('The nesting', 'depth', limits, { file })
    // YAML reads more (trailing commas, bare keys), and its errors have lines.
  }
  const convert = async (): Promise<string> => {
    const { yamlToJson } = await import('./yaml.ts')
    try {
      return yamlToJson(
        looksLikeJson ? blankComments(text) : text.replace(/\r(?!\n)/g, '\n'),
        file,
        limits,
      )
    } catch (error) {
      throw (error as Error).name === 'RangeError'
        ? limitError('The nesting', 'depth', limits, { file })
        : error
    }
  }
  const json = await (files?.cacheYaml ? files.cacheYaml(text, convert) : convert())
  if (json.length > limits.specBytes) throw limitError('The size', 'specBytes', limits, { file })
  return { value: parseJson(json), json }
}

/** YAML would read the comments that editors allow in JSON as part of the next key. */
function blankComments(text: string): string {
  const stringOrComment = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=^|[\s,{[])(\/\/.*|\/\*[\s\S]*?\*\/)/g
  return text.replace(stringOrComment, (found, comment) =>
    comment ? found.replace(/\S/g, ' ') : found,
  )
}

/** Text has a line break or starts as JSON does; anything else names where the text is. */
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

/** `label` names a source that has no name of its own. */
export async function readSource(
  source: Source,
  label: string,
  reader: Reader,
): Promise<ParsedSource> {
  if (typeof source === 'string' && (isText(source) || !source.trim())) {
    return { name: label, ...(await parseText(source, label, reader)) }
  }
  if (typeof source !== 'string' && tagOf(source) !== 'URL') {
    // `import * as spec` and `import('./spec.json')` give a module around the document.
    return {
      name: label,
      value:
        tagOf(source) === 'Module' ? ((source as { default?: unknown }).default ?? source) : source,
    }
  }
  const url = urlOf(String(source))
  const name = nameOf(url, reader)
  const text = url.protocol === 'file:' ? await reader.files?.readText(url) : undefined
  if (text !== undefined) return { name, url, ...(await parseText(text, name, reader)) }
  const { bytes, charset, url: base } = await readUrl(url, reader)
  return {
    name,
    url: base,
    ...(await parseText(decodeText(bytes, name, reader.encoding ?? charset), name, reader)),
  }
}
