import { builtIn, withFileLock, writeAtomically } from '../runtime/files.ts'
import { snapshotError } from './snapshot.ts'
import { TabLock } from './tab-lock.ts'
import { findTestWorker, type TestWorker } from './test-worker.ts'

/** Where the option `persist` keeps a snapshot. Any method may throw. */
export interface SnapshotStorage {
  /** For messages. */
  name: string
  /** How a user gets rid of what is stored. */
  howToClear: string
  /** Set where other workers of a test runner could use the same storage. */
  testWorker?: TestWorker
  /** A quick check that nobody has written since the last `read` or `write`. False in doubt. */
  isUnchanged(): boolean
  /** Empty where nothing is stored. */
  read(): string
  write(text: string): void
  /** Keeps a copy under a name that is not taken, and gives that name. */
  keepCopy(text: string): string
  /** Runs `work` while no other tab or process runs any. Rejects only if it has not run it. */
  lock(work: () => void): Promise<void>
  /** Calls the listener if the page is left, until the function that this gives is called. */
  onLeave?(listener: () => void): () => void
}

function freeName(name: string, isTaken: (name: string) => boolean): string {
  let number = 1
  while (isTaken(`${name}.${number}.bak`)) number++
  return `${name}.${number}.bak`
}

function fileStorage(name: string): SnapshotStorage {
  const fs = builtIn('node:fs')
  const path = builtIn('node:path').resolve(name)
  const readStats = () => fs.statSync(path, { throwIfNoEntry: false })
  function readStamp(): string {
    const stats = readStats()
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : ''
  }
  let stamp = ''

  return {
    name,
    howToClear: 'delete the file',
    testWorker: findTestWorker(),
    isUnchanged: () => readStamp() === stamp,
    read() {
      stamp = readStamp()
      if (stamp === '') return ''
      const bytes = fs.readFileSync(path)
      if (builtIn('node:buffer').isUtf8(bytes)) return new TextDecoder().decode(bytes)
      throw snapshotError('The snapshot is damaged, as it is no text in UTF-8.')
    },
    write(text) {
      // An editor takes no lock, and a process that was paused for long has lost its own.
      if (readStamp() !== stamp) throw new Error('Another program is writing it')
      const before = readStats()?.mtimeMs ?? 0
      writeAtomically(path, text)
      // Inodes are used again, so writes within one tick of the clock could have the same stamp.
      const { atime, mtimeMs } = fs.statSync(path)
      if (mtimeMs <= before) fs.utimesSync(path, atime, (before + 0.01) / 1000)
      stamp = readStamp()
    },
    keepCopy(text) {
      const copy = freeName(path, fs.existsSync)
      writeAtomically(copy, text, { mode: readStats()?.mode })
      return copy
    },
    lock: (work) => withFileLock(path, work),
  }
}

/** Without `hasTabs`, as under jsdom, the storage is this thread's alone. */
function browserStorage(key: string, hasTabs: boolean): SnapshotStorage {
  const tabLock = hasTabs ? new TabLock(key) : undefined
  return {
    name: `localStorage "${key}"`,
    howToClear: `run localStorage.removeItem(${JSON.stringify(key)})`,
    // Only under the lock is localStorage sure to have what other tabs wrote.
    isUnchanged: () => false,
    read: () => localStorage.getItem(key) ?? '',
    write: (text) => localStorage.setItem(key, text),
    keepCopy(text) {
      const copy = freeName(key, (name) => localStorage.getItem(name) !== null)
      localStorage.setItem(copy, text)
      return `localStorage "${copy}"`
    },
    lock: async (work) => (tabLock ? tabLock.run(work) : work()),
    onLeave(listener) {
      globalThis.addEventListener?.('pagehide', listener)
      return () => globalThis.removeEventListener?.('pagehide', listener)
    },
  }
}

function hasLocalStorage(): boolean {
  // Reading the global throws where a browser blocks it, and warns in a Node that has no file for
  // it.
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'localStorage')
  return typeof document !== 'undefined' || descriptor?.value !== undefined
}

/** Undefined in Node for `true`, which names no file. Under jsdom, only a path means a file. */
export function openStorage(persist: true | string, usualKey: string): SnapshotStorage | undefined {
  const isNode = typeof globalThis.process?.getBuiltinModule === 'function'
  const isPath = persist !== true && /[/\\]|\.json$/.test(persist)
  if (!isNode || (hasLocalStorage() && !isPath))
    return browserStorage(persist === true ? usualKey : persist, !isNode)
  return persist === true ? undefined : fileStorage(persist)
}
