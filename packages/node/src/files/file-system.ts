import { readFileSync, statSync } from 'node:fs'
import { isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type LoadOptions, SpecmockError } from '@specmock/core'
import { messageOf, type Reader, readerFor } from '@specmock/core/internal'

/** A path for messages: relative to the working directory where it lies inside it. */
export function displayName(path: string): string {
  const below = relative(process.cwd(), path)
  return below.startsWith('..') || isAbsolute(below) ? path : below.replaceAll('\\', '/')
}

/** Node decodes UTF-8 faster than TextDecoder. Undefined for a file in another encoding. */
async function readText(path: string): Promise<string | undefined> {
  const text = /\.ya?ml$/i.test(path)
    ? (await import('./yaml-cache.ts')).readYaml(path)
    : readFileSync(path, 'utf8')
  return text.includes('\uFFFD') || text.slice(0, 2).includes('\0') ? undefined : text
}

/** A Reader that can read files. `onFile` is called with the path of each. */
export function createReader(options: LoadOptions, onFile?: (path: string) => void): Reader {
  const reader = readerFor(options)
  // As text, since jsdom's URL is not Node's.
  const toPath = (url: URL): string => fileURLToPath(url.href)
  async function open<T>(url: URL, read: (path: string) => T | Promise<T>): Promise<T> {
    const path = toPath(url)
    const file = displayName(path)
    onFile?.(path)
    try {
      const stats = statSync(path)
      // A device or a pipe may never end.
      if (!stats.isFile()) throw new Error('it is not a regular file')
      reader.checkSize(stats.size, file)
      return await read(path)
    } catch (error) {
      if (error instanceof SpecmockError) throw error
      const cause =
        (error as NodeJS.ErrnoException).code === 'ENOENT'
          ? 'There is no such file'
          : `Cannot read it (${messageOf(error)})`
      throw new SpecmockError(
        'SOURCE_UNREADABLE',
        `${cause}. Check the path.`,
        { file },
        { cause: error },
      )
    }
  }
  const cacheYaml = async (text: string, convert: () => Promise<string>) =>
    (await import('./yaml-cache.ts')).cacheYaml(text, convert)
  return {
    ...reader,
    files: {
      read: (url) => open(url, (path) => readFileSync(path)),
      readText: (url) => open(url, readText),
      nameOf: (url) => displayName(toPath(url)),
      cacheYaml,
    },
  }
}
