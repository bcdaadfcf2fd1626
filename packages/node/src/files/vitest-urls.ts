import { existsSync } from 'node:fs'
import { join } from 'node:path'

interface VitestGlobals {
  __vitest_worker__?: { config?: { root?: string } }
  location?: { origin: string }
}

/**
 * The file that `new URL('./x', import.meta.url)` meant. Under jsdom and happy-dom, Vitest rewrites
 * that to the URL at which a dev server would have the file, on the simulated page's origin.
 */
export function fileBehindVitestUrl({ origin, pathname }: URL): string | undefined {
  const { __vitest_worker__: worker, location } = globalThis as VitestGlobals
  if (!worker || origin !== location?.origin) return undefined
  const path = decodeURI(pathname)
  // On Windows, a drive letter follows the slash.
  if (path.startsWith('/@fs/')) return path.replace(/^\/@fs(\/(?=[a-z]:))?/i, '')
  const root = worker.config?.root ?? process.cwd()
  // Without such a file, the URL may be that of a real server.
  return [join(root, path), join(root, 'public', path)].find((file) => existsSync(file))
}
