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

/** The parts of Node that are used. Core imports none of its modules, so that bundlers see none. */
interface NodeModules {
  'node:path': { resolve(path: string): string; dirname(path: string): string }
  'node:fs': {
    existsSync(path: string): boolean
    realpathSync(path: string): string
    statSync(path: string, options: object): Record<string, number> | undefined
    readFileSync(path: string): Uint8Array
    writeFileSync(path: string, text: string, options: object): void
    mkdirSync(path: string, options: object): void
    renameSync(from: string, to: string): void
    rmSync(path: string, options: object): void
  }
}

interface NodeProcess {
  pid: number
  getBuiltinModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name]
}

function freeName(name: string, isTaken: (name: string) => boolean): string {
  let number = 1
  while (isTaken(`${name}.${number}.bak`)) number++
  return `${name}.${number}.bak`
}

function fileStorage(name: string, node: NodeProcess): SnapshotStorage {
  const fs = node.getBuiltinModule('node:fs')
  const { resolve, dirname } = node.getBuiltinModule('node:path')
  const path = resolve(name)

  /** A rename is atomic, so a process that is killed leaves the old file or the whole new one. */
  function writeWhole(target: string, text: string): void {
    const draft = `${target}.${node.pid}-${Math.random().toString(36).slice(2)}.tmp`
    fs.mkdirSync(dirname(target), { recursive: true })
    try {
      const mode = fs.statSync(path, { throwIfNoEntry: false })?.mode
      fs.writeFileSync(draft, text, { flush: true, mode })
      fs.renameSync(draft, target)
    } finally {
      fs.rmSync(draft, { force: true })
    }
  }

  return {
    name,
    howToClear: 'delete the file',
    stamp() {
      const stats = fs.statSync(path, { throwIfNoEntry: false })
      return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`
    },
    read: () => new TextDecoder('utf-8', { fatal: true }).decode(fs.readFileSync(path)),
    // Through a symbolic link, the file that it names is replaced.
    write: (text) => writeWhole(fs.existsSync(path) ? fs.realpathSync(path) : path, text),
    keepCopy(text) {
      const copy = freeName(path, fs.existsSync)
      writeWhole(copy, text)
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
  const { process: node } = globalThis as { process?: Partial<NodeProcess> }
  const isNode = typeof node?.getBuiltinModule === 'function'
  const isPath = persist !== true && /[/\\]|\.json$/.test(persist)
  if (!isNode || (hasLocalStorage() && !isPath))
    return browserStorage(persist === true ? usualKey : persist)
  return persist === true ? undefined : fileStorage(persist, node as NodeProcess)
}
