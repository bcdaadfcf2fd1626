import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Source } from '@specmock/core'
import { watch } from 'chokidar'
import { pathOf } from '../files/find-files.ts'

/** Editors save in several steps. */
const DEBOUNCE_MS = 60

/** The file or folder to watch for a source: for a glob, the folder above its first wildcard. */
function rootOf(source: Source): string[] {
  const path = pathOf(source)
  if (path === undefined) return []
  if (existsSync(path)) return [resolve(path)]
  // The wildcard becomes a plain name, so that `specs/*.yaml` gives `specs` and not its parent.
  return [resolve(dirname(`${path.replace(/[*?{[].*/s, '')}_`))]
}

/**
 * Calls `reload`, one call at a time, after a source or one of `files` has changed. `reload` may
 * add to `files`. The mock writes `persist` itself, so that file is no change.
 */
export async function watchSources(
  sources: Source[],
  files: Set<string>,
  reload: (changed: string[]) => Promise<void>,
  persist?: boolean | string,
): Promise<() => Promise<void>> {
  const roots = sources.flatMap(rootOf)
  const ownFile = typeof persist === 'string' ? resolve(persist) : undefined
  const ignored = (path: string): boolean =>
    path === ownFile || /[/\\](node_modules|\.git)$/.test(path)
  const watcher = watch([...roots, ...files], { ignoreInitial: true, ignored })
  let timer: NodeJS.Timeout | undefined
  let running = Promise.resolve()
  const changed: string[] = []
  const run = async (): Promise<void> => {
    await reload(changed.splice(0))
    if (!watcher.closed) watcher.add([...files])
  }
  watcher.on('all', (_event, path) => {
    if (!files.has(path) && !/\.(ya?ml|json|har)$/i.test(path)) return
    changed.push(path)
    clearTimeout(timer)
    timer = setTimeout(() => {
      running = running.then(run)
    }, DEBOUNCE_MS)
  })
  // A folder that cannot be watched is no reason to stop serving.
  watcher.on('error', () => {})
  if (roots.length + files.size > 0) {
    await new Promise<void>((ready) => watcher.once('ready', ready))
  }
  return async () => {
    clearTimeout(timer)
    await watcher.close()
    await running
  }
}
