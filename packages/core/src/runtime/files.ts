// Writing and locking files in Node. Its modules are asked for when they are used, so that bundlers
// see none.

export const builtIn: typeof process.getBuiltinModule = (name: string) =>
  globalThis.process.getBuiltinModule(name) as never

/** Milliseconds after which a lock is taken from a holder who cannot be shown to have ended. */
const LONGEST_HOLD = 10_000

const codeOf = (error: unknown): unknown => (error as { code?: string }).code
const makeToken = (): string => `${globalThis.process.pid}-${builtIn('node:crypto').randomUUID()}`

/** The file that a path names after all symbolic links, whether or not that file exists. */
function followLinks(path: string): string {
  const fs = builtIn('node:fs')
  const { basename, dirname, join, resolve } = builtIn('node:path')
  try {
    return fs.realpathSync(path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error
  }
  const folder = followLinks(dirname(path))
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? followLinks(resolve(folder, fs.readlinkSync(path))) : join(folder, basename(path))
}

/**
 * A reader sees the old file or the whole new one, also if this process is killed. The file keeps
 * its mode, and a symbolic link stays one. `mode` is for a file that does not exist yet.
 */
export function writeAtomically(
  file: string,
  content: string | readonly (string | Uint8Array)[],
  { flush = true, mode }: { flush?: boolean; mode?: number } = {},
): void {
  const fs = builtIn('node:fs')
  const old = fs.statSync(file, { throwIfNoEntry: false })
  const keptMode = old?.mode ?? mode
  function fill(path: string, isDraft: boolean): void {
    const descriptor = fs.openSync(path, 'w', keptMode)
    try {
      // The umask has narrowed the mode that the draft was opened with.
      if (isDraft && keptMode !== undefined && fs.fstatSync(descriptor).mode !== keptMode) {
        fs.fchmodSync(descriptor, keptMode)
      }
      for (const part of [content].flat()) fs.writeFileSync(descriptor, part)
      if (isDraft && flush) fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
  }
  if (old && !old.isFile()) {
    // A pipe or a device, such as /dev/null, must not be replaced.
    fill(file, false)
    return
  }
  const target = followLinks(file)
  const draft = `${target}.${makeToken()}.tmp`
  fs.mkdirSync(builtIn('node:path').dirname(target), { recursive: true })
  try {
    fill(draft, true)
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** Names the processes whose ids this one can check. Containers may share a host's name. */
function nameProcessSpace(): string {
  let namespace = ''
  try {
    namespace = builtIn('node:fs').readlinkSync('/proc/self/ns/pid')
  } catch {
    // Only Linux has namespaces.
  }
  return `${builtIn('node:os').hostname()}${namespace}`.replace(/\W/g, '')
}

function hasEnded(claim: string, space: string): boolean {
  if (!claim.endsWith(`@${space}`)) return false
  try {
    globalThis.process.kill(Number.parseInt(claim, 10), 0)
    return false
  } catch (error) {
    return codeOf(error) === 'ESRCH'
  }
}

/**
 * The lock is a folder, `<file>.lock`. A process puts a claim in it, and holds the lock if it then
 * finds no other. No two claims have one name, so removing a dead one cannot remove a live one.
 * This pauses and yields after each attempt that fails.
 */
function* runLocked<T>(file: string, work: () => T): Generator<void, T> {
  const fs = builtIn('node:fs')
  const folder = `${followLinks(file)}.lock`
  const space = nameProcessSpace()
  const own = `${makeToken()}@${space}`
  // Pauses are added up, as a test may have stopped the clock.
  const waited = new Map<string, number>()
  while (true) {
    let others: string[] = []
    let isHeld = false
    try {
      fs.mkdirSync(folder, { recursive: true })
      fs.writeFileSync(`${folder}/${own}`, '')
      others = fs.readdirSync(folder).filter((claim) => claim !== own)
      isHeld = others.length === 0
      if (isHeld) return work()
    } catch (error) {
      // The last holder has just removed the folder.
      if (isHeld || codeOf(error) !== 'ENOENT' || !waitFor('', 1)) throw error
    } finally {
      release()
    }
    const pause = 0.5 + Math.random() * 3
    for (const claim of others) {
      if (hasEnded(claim, space) || !waitFor(claim, pause)) {
        fs.rmSync(`${folder}/${claim}`, { force: true, recursive: true })
      }
    }
    // Fake timers cannot stop this pause.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    yield
  }

  /** False once the wait for that claim has been too long. */
  function waitFor(claim: string, pause: number): boolean {
    const total = (waited.get(claim) ?? 0) + pause
    waited.set(claim, total)
    return total < LONGEST_HOLD
  }

  function release(): void {
    try {
      fs.unlinkSync(`${folder}/${own}`)
      fs.rmdirSync(folder)
    } catch {
      // Another process has a claim in the folder, and will remove it.
    }
  }
}

/**
 * Runs `work` while no other process or thread runs any for that file. `work` is synchronous, and
 * must not lock the file again. Where the lock is free, it has run by the time that this returns.
 */
export async function withFileLock<T>(file: string, work: () => T): Promise<T> {
  const attempts = runLocked(file, work)
  while (true) {
    const attempt = attempts.next()
    if (attempt.done) return attempt.value
    // Lets the event loop turn, without a timer.
    await new Promise((resolve) => builtIn('node:fs').access(file, resolve))
  }
}

/** As `withFileLock`, for a process that is about to end and so cannot await. */
export function withFileLockSync<T>(file: string, work: () => T): T {
  const attempts = runLocked(file, work)
  while (true) {
    const attempt = attempts.next()
    if (attempt.done) return attempt.value
  }
}
