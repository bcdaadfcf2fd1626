import { readFileSync, statSync } from 'node:fs'
import { isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type LoadOptions, SpecmockError } from '@specmock/core'
import { limitError, messageOf, type Reader, resolveLimits } from '@specmock/core/internal'

/** Relative to the working directory where it lies inside it, so that editors can open it from a message. */
export function displayName(path: string): string {
  const below = relative(process.cwd(), path)
  return below.startsWith('..') || isAbsolute(below) ? path : below.replaceAll('\\', '/')
}

export function createReader({ limits: given, encoding }: LoadOptions, onFile?: (path: string) => void): Reader {
  const limits = resolveLimits(given)
  // As text, since jsdom's URL is not Node's.
  const pathOf = (url: URL): string => fileURLToPath(url.href)
  async function read(url: URL): Promise<Uint8Array> {
    const path = pathOf(url)
    const file = displayName(path)
    onFile?.(path)
    try {
      const stats = statSync(path)
      // A device or a pipe may never end.
      if (!stats.isFile()) throw new Error('it is not a regular file')
      if (stats.size > limits.specBytes) throw limitError('The size', 'specBytes', limits, { file })
      return readFileSync(path)
    } catch (error) {
      if (error instanceof SpecmockError) throw error
      const cause =
        (error as NodeJS.ErrnoException).code === 'ENOENT'
          ? 'There is no such file'
          : `Cannot read it (${messageOf(error)})`
      throw new SpecmockError('SOURCE_UNREADABLE', `${cause}. Check the path.`, { file }, { cause: error })
    }
  }
  const cacheYaml = async (text: string, convert: () => Promise<string>) =>
    (await import('./yaml-cache.ts')).cacheYaml(text, convert)
  return { limits, encoding, files: { read, nameOf: (url) => displayName(pathOf(url)), cacheYaml } }
}
