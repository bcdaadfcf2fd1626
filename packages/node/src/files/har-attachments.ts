import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { asList, asObject } from '@specmock/core/internal'

/** Undefined for a file that is missing, too large, or not inside the folder. */
function fileInside(folder: string, name: string, maxBytes: number): string | undefined {
  try {
    // Links are resolved first, so that none can lead out of the folder.
    const path = realpathSync(resolve(folder, name))
    const stats = statSync(path)
    const isAllowed = path.startsWith(realpathSync(folder) + sep) && stats.isFile()
    return isAllowed && stats.size <= maxBytes ? path : undefined
  } catch {
    return undefined
  }
}

/**
 * Playwright keeps bodies in files beside a HAR, and names them under `_file`. This puts them into
 * the entries, and gives the paths of those files.
 */
export function inlineAttachments(har: unknown, harPath: string, maxBytes: number): string[] {
  const folder = dirname(harPath)
  const paths: string[] = []
  const inline = (holder: Record<string, unknown>, encoding: 'base64' | 'utf8'): void => {
    if (typeof holder._file !== 'string' || holder.text) return
    const path = fileInside(folder, holder._file, maxBytes)
    if (!path) return
    paths.push(resolve(folder, holder._file))
    Object.assign(holder, { text: readFileSync(path, encoding), encoding, _file: undefined })
  }
  for (const { request, response } of asList(asObject(asObject(har).log).entries).map(asObject)) {
    inline(asObject(asObject(request).postData), 'utf8')
    inline(asObject(asObject(response).content), 'base64')
  }
  return paths
}
