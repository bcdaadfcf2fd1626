import { messageOf } from '../diagnostics/error.ts'
import { stringifyJson, toText } from '../json/text.ts'
import { getOwn } from '../json/values.ts'
import { snapshotError } from '../state/snapshot.ts'
import type { SnapshotStorage } from '../state/storage.ts'
import { storageFor } from '../state/storage.ts'
import type { OpenStore } from '../store/lazy.ts'
import type { Mock } from './mock.ts'
import { describeMisfits, openSnapshot, takeSnapshot } from './snapshots.ts'

/** Equal lists stand for an unchanged state. */
function versionOf({ state }: Mock): unknown[] {
  const { store, sequences, scenario } = state
  return [store, store.revision, sequences, sequences.revision, scenario]
}

/** Keeps a mock's snapshot in a file or in the browser. A failure is a warning, never an error. */
export class Persistence {
  private readonly mock: Mock
  private readonly storage: SnapshotStorage | undefined
  /**
   * The stamp of what was last read or written. Another one means that someone else has written.
   */
  private stamp: string | undefined
  /** The state as it was last loaded or saved. Undefined before the first load. */
  private version: unknown[] | undefined
  /** Whether the storage holds something that could not be read, and so must not be replaced. */
  private isBlocked = false
  private lastFailure: string | undefined

  constructor(mock: Mock) {
    const { options, catalog } = mock.config
    // A file's name would differ between the dev server and a build.
    const titles = catalog.specs.map(({ document }) => toText(getOwn(document.info, 'title') ?? ''))
    this.mock = mock
    this.storage = storageFor(options.persist || true, `specmock-state:${titles.join()}`)
    if (!this.storage) {
      this.warn(`persist: true needs a browser, so nothing is kept. Give a file's path instead.`)
    }
  }

  private warn(text: string): void {
    if (text !== this.lastFailure) this.mock.config.logger.warn(text, true)
    this.lastFailure = text
  }

  private get isChanged(): boolean {
    return versionOf(this.mock).some((part, index) => part !== this.version?.[index])
  }

  /** What someone else has stored since we last looked, as far as it fits. */
  private readNew(storage: SnapshotStorage, store: OpenStore | undefined) {
    const stamp = storage.stamp()
    if (stamp === this.stamp) return undefined
    this.stamp = stamp
    this.isBlocked = false
    try {
      const text = stamp === undefined ? '' : storage.read()
      if (text.trim() === '') return undefined
      const { restored, misfits } = openSnapshot(this.mock, store, parseSnapshot(text))
      const lost = misfits.filter(({ isWritten }) => isWritten)
      if (lost.length > 0) {
        const copy = storage.keepCopy(text)
        storage.write(stringifyJson(takeSnapshot({ ...this.mock.state, ...restored }, store)))
        this.stamp = storage.stamp()
        this.warn(
          `${storage.name}: ${describeMisfits(lost)} The rest is kept, and ${copy} has all of it.`,
        )
      }
      return restored
    } catch (error) {
      this.isBlocked = true
      const until = `you mend it or ${storage.howToClear}`
      const remedy = `It is left as it is, and nothing is saved until ${until}.`
      this.warn(`${storage.name}: ${messageOf(error).replace(/\.?$/, '.')} ${remedy}`)
      return undefined
    }
  }

  private attempt(work: (storage: SnapshotStorage) => void): void {
    if (!this.storage) return
    try {
      work(this.storage)
    } catch (error) {
      const reason = messageOf(error).replace(/'\S+\.tmp'/, '')
      const cause = `${this.storage.name} cannot be used: ${reason}`
      const remedy =
        'The mock carries on, but changes are not kept. Make room, or allow access to it.'
      this.warn(`${cause.trim().replace(/[.,]?$/, '.')} ${remedy}`)
    }
  }

  /** Takes over what is stored: at the start, and when another tab or process has written. */
  load(store: OpenStore | undefined): void {
    const { mock } = this
    const { state } = mock
    const isFirst = this.version === undefined
    const usualScenario = mock.config.options.scenario
    // After a reset, or a change that is not saved yet, this mock's own state is the newer one.
    const mayLoad = isFirst ? !mock.wasReset : !this.isChanged
    if (isFirst) this.version = mock.wasReset ? [] : versionOf(mock).with(-1, usualScenario)
    this.attempt((storage) => {
      const restored = this.readNew(storage, store)
      if (!restored || !mayLoad) return
      const chosen = isFirst && state.scenario !== usualScenario ? { scenario: state.scenario } : {}
      restored.store.seeds = state.store.seeds
      restored.store.isFromStorage = true
      Object.assign(state, restored)
      this.version = versionOf(mock)
      Object.assign(state, chosen)
      mock.events.emit({ type: 'scenario' })
    })
  }

  save(store: OpenStore | undefined): void {
    if (!this.isChanged) return
    this.attempt((storage) => {
      this.readNew(storage, store)
      if (this.isBlocked) return
      storage.write(stringifyJson(takeSnapshot(this.mock.state, store)))
      this.stamp = storage.stamp()
      this.version = versionOf(this.mock)
      this.lastFailure = undefined
    })
  }
}

function parseSnapshot(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw snapshotError(`The snapshot is damaged, as it is no JSON: ${messageOf(error)}`)
  }
}
