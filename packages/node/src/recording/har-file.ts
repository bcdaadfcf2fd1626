import { statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { SpecmockError } from '@specmock/core'
import {
  asObject,
  readSource,
  stringifyJson,
  withFileLock,
  writeAtomically,
} from '@specmock/core/internal'
import { createReader } from '../files/file-system.ts'

export interface Har {
  log: { entries: unknown[] }
}

const EMPTY_LOG = { version: '1.2', creator: { name: 'specmock', version: '1' }, entries: [] }

/** Replaces the file. All but the entries is taken from `earlier`. */
export function writeHar(
  file: string,
  entries: unknown[],
  earlier: Har = { log: EMPTY_LOG },
): void {
  writeAtomically(file, [stringifyJson({ ...earlier, log: { ...earlier.log, entries } }, 2), '\n'])
}

/** Undefined where the file is missing or empty. */
export async function readHar(file: string): Promise<Har | undefined> {
  if (!statSync(file, { throwIfNoEntry: false })?.size) return undefined
  // A recording must not outgrow its own recorder.
  const reader = createReader({ limits: { specBytes: Infinity } })
  const { value } = await readSource(pathToFileURL(file), file, reader)
  if (Array.isArray(asObject(asObject(value).log).entries)) return value as Har
  const text = 'This file exists and is no HAR file, so nothing can be added. Choose another name.'
  throw new SpecmockError('INVALID_OPTION', text, { file })
}

/** Differs after any write. */
function readStamp(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false, bigint: true })
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`
}

/** Changes the entries that the file has now, whoever wrote them. */
export async function updateHar(
  file: string,
  change: (entries: unknown[]) => unknown[],
): Promise<void> {
  // Reading is asynchronous and the lock is not, so a write in between starts this again.
  for (let isWritten = false; !isWritten; ) {
    const stamp = readStamp(file)
    const har = await readHar(file)
    isWritten = await withFileLock(file, () => {
      if (readStamp(file) !== stamp) return false
      writeHar(file, change(har?.log.entries ?? []), har)
      return true
    })
  }
}
