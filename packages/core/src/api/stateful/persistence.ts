import { messageOf, SpecmockError } from '../../diagnostics/error.ts'
import { stringifyJson, toText } from '../../json/text.ts'
import { getOwn } from '../../json/values.ts'
import { snapshotError } from '../../state/snapshot.ts'
import type { SnapshotStorage } from '../../state/storage.ts'
import { openStorage } from '../../state/storage.ts'
import { describeSharing, signSnapshot } from '../../state/test-worker.ts'
import type { OpenStore } from '../../store/lazy.ts'
import type { Misfit } from '../../store/persist/restore.ts'
import type { Mock, StateKeeper, StateUse } from '../mock.ts'
import type { MockState, SavedParts } from '../state.ts'
import { applySeeds, hasUnsaved } from '../state.ts'
import { describeMisfits, openSnapshot, takeSnapshot } from './snapshots.ts'

/** Equal lists stand for an unchanged state. */
function readVersion({ store, sequences, scenario }: SavedParts): unknown[] {
  // The items that a read makes for a new parent take ids, which nobody else may then give out.
  // Other generated items are the same for everyone, and need no saving.
  let visits = 0
  for (const tables of store.tables.values()) {
    for (const table of tables.values()) visits += table.visited.size
  }
  return [store, store.revision, visits, sequences, sequences.revision, scenario]
}

function parseSnapshot(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw snapshotError(`The snapshot is damaged, as it is no JSON: ${messageOf(error)}`)
  }
}

const toSentence = (error: unknown): string =>
  messageOf(error)
    .replace(/'\S+\.(tmp|lock)\b\S*'/, '')
    .trim()
    .replace(/[.,]?$/, '.')

/** Undefined where the option names no storage, which gets a warning. */
export function createPersistence(mock: Mock): StateKeeper | undefined {
  const { options, catalog, logger } = mock.config
  // A file's name would differ between the dev server and a build.
  const titles = catalog.specs.map(({ document }) => toText(getOwn(document.info, 'title') ?? ''))
  const storage = openStorage(options.persist || true, `specmock-state:${titles.join()}`)
  if (storage) return new Persistence(mock, storage)
  logger.warn(`persist: true needs a browser, so nothing is kept. Give a file's path instead.`)
  return undefined
}

/**
 * Keeps a mock's snapshot in a file or in the browser, which others may use too. Each change loads
 * what is stored, applies itself and saves, under one lock. A failure of the storage is a warning,
 * never an error.
 */
class Persistence implements StateKeeper {
  private readonly mock: Mock
  private readonly storage: SnapshotStorage
  /** Uses of the state run in the order of their calls, and only one waits for the lock. */
  private queue: Promise<unknown> = Promise.resolve()
  /** What was last read or written. Undefined before the first read, and after one that failed. */
  private text: string | undefined
  /** The state that `text` stands for. */
  private version: unknown[]
  /** What `text` has and the state lacks. A copy is kept before `text` is replaced. */
  private misfits: Misfit[] = []
  /** Whether the storage holds something that could not be read, and so must not be replaced. */
  private isBlocked = false
  /** Whether the state has changes that could not be saved. */
  private isAhead = false
  /** They wait until the lock is released, as `log` may be a user's function. */
  private readonly warnings: { text: string; mayRepeat: boolean }[] = []
  private lastFailure: string | undefined

  constructor(mock: Mock, storage: SnapshotStorage) {
    this.mock = mock
    this.storage = storage
    this.version = mock.state.unsaved?.size ? [] : readVersion(mock.state)
  }

  run<T>(state: MockState, store: OpenStore | undefined, use: StateUse, work: () => T): Promise<T> {
    // After `api.reset(); location.reload()`, there may be no time to wait for the lock.
    const stopListening = this.storage.onLeave?.(() => {
      if (hasUnsaved(state)) this.transact(state, store, () => applySeeds(state, store))
    })
    const result = this.queue.then(() => this.runInTurn(state, store, use, work))
    this.queue = result.then(stopListening, stopListening)
    return result
  }

  private async runInTurn<T>(
    state: MockState,
    store: OpenStore | undefined,
    use: StateUse,
    work: () => T,
  ): Promise<T> {
    if (use === 'read' && this.isCurrent(state)) {
      const result = work()
      if (!this.isChanged(state)) return result
    }
    let settle!: () => T
    const attempt = (lockError?: unknown): void => {
      try {
        const result = this.transact(state, store, work, lockError)
        settle = () => result
      } catch (error) {
        settle = () => {
          throw error
        }
      }
    }
    // A folder that is read-only allows no lock, and its file can still be read.
    await this.storage.lock(attempt).catch(attempt)
    for (const { text, mayRepeat } of this.warnings.splice(0)) {
      this.mock.config.logger.warn(text, mayRepeat)
    }
    return settle()
  }

  /** Whether there is nothing to load or to save, so that a read needs no lock. */
  private isCurrent(state: MockState): boolean {
    if (this.isBlocked || this.isAhead || hasUnsaved(state)) return false
    try {
      return this.storage.isUnchanged()
    } catch {
      return false
    }
  }

  private isChanged(state: MockState): boolean {
    return readVersion(state).some((part, index) => part !== this.version[index])
  }

  private transact<T>(
    state: MockState,
    store: OpenStore | undefined,
    work: () => T,
    lockError?: unknown,
  ): T {
    // A reset has put another state in its place.
    if (!state.unsaved) return work()
    const isFirst = this.text === undefined || this.isBlocked
    if (this.load(state, store)) this.mock.events.emit({ type: 'scenario' })
    try {
      return work()
    } finally {
      state.unsaved?.clear()
      // Later misfits are of a mock with another spec, whose items a mere read must leave alone.
      const mustSave = this.isChanged(state) || (isFirst && this.misfits.length > 0)
      if (mustSave && !this.isBlocked) this.save(state, store, lockError)
      this.isAhead = this.isChanged(state)
    }
  }

  /**
   * Takes over what someone else has stored, apart from the parts that this mock has replaced.
   * False where there is nothing new that can be read.
   */
  private load(state: MockState, store: OpenStore | undefined): boolean {
    const { mock, storage } = this
    let text: string | undefined
    try {
      text = storage.read()
      if (text === this.text) return false
      this.misfits = []
      this.isBlocked = false
      if (text.trim() === '') return false
      const snapshot = parseSnapshot(text)
      const { restored, misfits } = openSnapshot(mock, store, snapshot)
      const sharing = storage.testWorker && describeSharing(snapshot, storage.testWorker)
      if (sharing) this.warnings.push({ text: `${storage.name}: ${sharing}`, mayRepeat: false })
      if (this.isAhead) this.setAside(state, store)
      this.misfits = misfits.filter(({ isWritten }) => isWritten)
      this.version = readVersion(restored)
      restored.store.seeds = state.store.seeds
      restored.store.isFromStorage = true
      const own = [...(state.unsaved ?? [])].map((part) => [part, state[part]])
      Object.assign(state, restored, Object.fromEntries(own))
      return true
    } catch (error) {
      this.isBlocked = true
      const until = `you mend it or ${storage.howToClear}`
      const remedy = `It is left as it is, and nothing is saved until ${until}.`
      if (text === undefined && !(error instanceof SpecmockError)) this.warnOfFailure(error)
      else this.warn(`${storage.name}: ${toSentence(error)} ${remedy}`)
      return false
    } finally {
      this.text = text
    }
  }

  /** Keeps the changes that could not be saved, before what is stored takes their place. */
  private setAside(state: MockState, store: OpenStore | undefined): void {
    const { name } = this.storage
    const cause = `${name} has changed, and the mock goes on from what it now holds.`
    const changes = 'The changes that could not be saved before'
    try {
      const copy = this.storage.keepCopy(stringifyJson(takeSnapshot(state, store)))
      this.warn(
        `${cause} ${changes} are in ${copy}. To go on from those instead, put it in its place.`,
      )
    } catch (error) {
      this.warn(`${cause} ${changes} are lost, as no copy can be kept: ${toSentence(error)}`)
    }
  }

  private save(state: MockState, store: OpenStore | undefined, lockError: unknown): void {
    const { storage } = this
    try {
      if (lockError) throw lockError
      if (this.misfits.length > 0) {
        const kept = `The rest is kept, and ${storage.keepCopy(this.text ?? '')} has all of it.`
        this.warn(`${storage.name}: ${describeMisfits(this.misfits.splice(0))} ${kept}`)
      }
      const text = stringifyJson(signSnapshot(takeSnapshot(state, store), storage.testWorker))
      storage.write(text)
      this.text = text
      this.version = readVersion(state)
      this.lastFailure = undefined
    } catch (error) {
      this.warnOfFailure(error)
    }
  }

  private warnOfFailure(error: unknown): void {
    const remedy =
      'The mock carries on, but changes are not kept. Make room, or allow access to it.'
    this.warn(`${this.storage.name} cannot be used: ${toSentence(error)} ${remedy}`)
  }

  private warn(text: string): void {
    if (text !== this.lastFailure) this.warnings.push({ text, mayRepeat: true })
    this.lastFailure = text
  }
}
