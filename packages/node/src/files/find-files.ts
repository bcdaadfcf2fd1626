import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { type Source, SpecmockError } from '@specmock/core'
import { isText, tagOf } from '@specmock/core/internal'

export interface FoundFiles {
  sources: Source[]
  /** Whether they were found in a folder or by a glob, and so may be other things than what is wanted. */
  isSearch: boolean
}

function statsOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** The path that a source names; undefined for an object, text or a remote URL. */
export function pathOf(source: Source): string | undefined {
  const text = typeof source === 'string' || tagOf(source) === 'URL' ? String(source) : undefined
  if (text?.startsWith('file:')) return fileURLToPath(text)
  if (!text?.trim() || /^[a-z][a-z\d+.-]+:\/\//i.test(text)) return undefined
  return isText(text) && (text.length > 1000 || !statsOf(text)) ? undefined : text
}

/** Turns a file, folder or glob into file URLs, in a stable order. Any other source stays as it is. */
export async function findFiles(source: Source, extensions: string): Promise<FoundFiles> {
  const path = pathOf(source)
  if (path === undefined) return { sources: [source], isSearch: false }
  const stats = statsOf(path)
  if (stats ? !stats.isDirectory() : !/[*?{[]/.test(path)) {
    if (stats) return { sources: [pathToFileURL(resolve(path))], isSearch: false }
    throw new SpecmockError(
      'SOURCE_UNREADABLE',
      `There is no such file or folder. Paths are relative to ${process.cwd()}.`,
      { file: path },
    )
  }
  const { glob } = await import('tinyglobby')
  const pattern = stats
    ? `**/*.{${extensions}}`
    : process.platform === 'win32'
      ? path.replaceAll('\\', '/')
      : path
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**']
  const found = await glob(pattern, {
    cwd: stats ? resolve(path) : process.cwd(),
    absolute: true,
    caseSensitiveMatch: false,
    ignore,
  })
  if (found.length > 0)
    return { sources: found.sort().map((file) => pathToFileURL(file)), isSearch: true }
  const cause = stats
    ? `This folder has no file that ends in ${extensions.replaceAll(',', ', ')}`
    : 'No file matches this glob'
  throw new SpecmockError(
    'SOURCE_UNREADABLE',
    `${cause}. Paths are relative to ${process.cwd()}.`,
    { file: path },
  )
}
