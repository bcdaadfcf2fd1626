import { builtIn, writeAtomically } from '../runtime/files.ts'

/** Where the option `persist` keeps a snapshot. Any method may throw. */
export interface SnapshotStorage {
  /** For messages. */
  name: string
  /** How a user gets rid of what is stored. */
  howToClear: string
  /** Differs whenever the content does. Undefined where nothing is stored. */
  stamp(): string | undefined
  read(): string
  write(text: string): void
  /** Keeps a copy under a name that is not taken, and gives that name. */
  keepCopy(text: string): string
}

function freeName(name: string, isTaken: (name: string) => boolean): string {
  let number = 1
  while (isTaken(`${name}.${number}.bak`)) number++
  return `${name}.${number}.bak`
}

function fileStorage(name: string): SnapshotStorage {
  const fs = builtIn('node:fs')
  const path = builtIn('node:path').resolve(name)

  return {
    name,
    howToClear: 'delete the file',
    stamp() {
      const stats = fs.statSync(path, { throwIfNoEntry: false })
      return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`
    },
    read: () => new TextDecoder('utf-8', { fatal: true }).decode(fs.readFileSync(path)),
    write: (text) => writeAtomically(path, text),
    keepCopy(text) {
      const copy = freeName(path, fs.existsSync)
      writeAtomically(copy, text, { mode: fs.statSync(path, { throwIfNoEntry: false })?.mode })
      return copy
    },
  }
}

function browserStorage(key: string): SnapshotStorage {
  const read = (): string | undefined => localStorage.getItem(key) ?? undefined
  return {
    name: `localStorage "${key}"`,
    howToClear: `run localStorage.removeItem(${JSON.stringify(key)})`,
    stamp: read,
    read: () => read() ?? '',
    write: (text) => localStorage.setItem(key, text),
    keepCopy(text) {
      const copy = freeName(key, (name) => localStorage.getItem(name) !== null)
      localStorage.setItem(copy, text)
      return `localStorage "${copy}"`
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
export function storageFor(persist: true | string, usualKey: string): SnapshotStorage | undefined {
  const isNode = typeof globalThis.process?.getBuiltinModule === 'function'
  const isPath = persist !== true && /[/\\]|\.json$/.test(persist)
  if (!isNode || (hasLocalStorage() && !isPath))
    return browserStorage(persist === true ? usualKey : persist)
  return persist === true ? undefined : fileStorage(persist)
}
