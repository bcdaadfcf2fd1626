import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { type Source, SpecmockError } from '@specmock/core'
import { isText, tagOf } from '@specmock/core/internal'
import { fileBehindVitestUrl } from './vitest-urls.ts'

export interface FoundFiles {
  sources: Source[]
  /** True for a folder or a glob, which may also give files that are not wanted. */
  isSearch: boolean
}

const MAX_PATH_LENGTH = 1000

function statsOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** The path that a source names; undefined for an object, text or a remote URL. */
export function pathOf(source: Source): string | undefined {
  if (typeof source !== 'string' && tagOf(source) !== 'URL') return undefined
  const text = String(source)
  if (text.startsWith('file:')) return fileURLToPath(text)
  if (typeof source !== 'string') return fileBehindVitestUrl(source as URL)
  if (!text.trim() || /^[a-z][a-z\d+.-]+:\/\//i.test(text)) return undefined
  if (!isText(text)) return text
  // A file's name can look like YAML or JSON text.
  return text.length <= MAX_PATH_LENGTH && statsOf(text) ? text : undefined
}

function notFound(path: string, cause: string): SpecmockError {
  const text = `${cause}. Paths are relative to ${process.cwd()}.`
  return new SpecmockError('SOURCE_UNREADABLE', text, { file: path })
}

async function search(pattern: string, cwd: string): Promise<URL[]> {
  const { glob } = await import('tinyglobby')
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**']
  const found = await glob(pattern, { cwd, absolute: true, caseSensitiveMatch: false, ignore })
  return found.sort().map((file) => pathToFileURL(file))
}

async function searchFolder(folder: string, extensions: string): Promise<URL[]> {
  const urls = await search(`**/*.{${extensions}}`, resolve(folder))
  if (urls.length > 0) return urls
  const endings = extensions.replaceAll(',', ', ')
  throw notFound(folder, `This folder has no file that ends in ${endings}`)
}

async function searchGlob(glob: string): Promise<URL[]> {
  const pattern = process.platform === 'win32' ? glob.replaceAll('\\', '/') : glob
  const urls = await search(pattern, process.cwd())
  if (urls.length > 0) return urls
  throw notFound(glob, 'No file matches this glob')
}

/** Turns a file, folder or glob into file URLs, in a stable order. Other sources are kept. */
export async function findFiles(source: Source, extensions: string): Promise<FoundFiles> {
  const path = pathOf(source)
  if (path === undefined) return { sources: [source], isSearch: false }
  const stats = statsOf(path)
  if (stats?.isDirectory()) return { sources: await searchFolder(path, extensions), isSearch: true }
  if (stats) return { sources: [pathToFileURL(resolve(path))], isSearch: false }
  if (/[*?{[]/.test(path)) return { sources: await searchGlob(path), isSearch: true }
  throw notFound(path, 'There is no such file or folder')
}
