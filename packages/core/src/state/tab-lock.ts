import { hash } from '../data/engine/random.ts'

// Lets tabs take turns with a key of localStorage. A lock alone is not enough: Chromium gives each
// process a cache of localStorage, which another tab's write may reach after the lock does. So each
// write is noted in IndexedDB, which has no such cache, and the next tab waits until it sees it.

interface LastWrite {
  /** The length and hash of the text. */
  mark: string
  time: number
}

const DATABASE = 'specmock-locks'
const WRITES = 'writes'

/**
 * Milliseconds after a write at which it is taken to have been undone, as by `localStorage.clear()`.
 * A page that was opened after the write started with a newer cache, and so waits less.
 */
const LONGEST_LAG = { whileOpen: 5000, beforeOpen: 300 }

/** A new file has the real time, also where a test has replaced `Date`. */
const readRealTime = (): number => new File([], '').lastModified

function openDatabase(onClose: () => void): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE)
    request.onupgradeneeded = () => request.result.createObjectStore(WRITES)
    request.onerror = () => reject(request.error)
    request.onsuccess = () => {
      const database = request.result
      database.onclose = onClose
      // An open connection would block an app that deletes all of its databases.
      database.onversionchange = () => {
        database.close()
        onClose()
      }
      resolve(database)
    }
  })
}

export class TabLock {
  private readonly key: string
  private database: Promise<IDBDatabase> | undefined
  /** The write that this page is known to have seen. */
  private seen: LastWrite | undefined
  private marked = { text: '', mark: '' }

  constructor(key: string) {
    this.key = key
  }

  /** Runs `work`, which must not throw, while no other tab runs any, on what the last one wrote. */
  async run(work: () => void): Promise<void> {
    let hasRun = false
    const runOnce = (): void => {
      if (hasRun) return
      hasRun = true
      work()
    }
    // Where IndexedDB is blocked, the Web Lock is all there is.
    const inTurn = (): Promise<void> => this.runInTransaction(runOnce).catch(runOnce)
    // A page without HTTPS has no Web Locks. The transaction keeps other tabs out as well.
    const locks: LockManager | undefined = globalThis.navigator?.locks
    await (locks ? locks.request(`specmock ${this.key}`, inTurn).catch(inTurn) : inTurn())
  }

  private readMark(): string {
    const text = localStorage.getItem(this.key) ?? ''
    if (text !== this.marked.text) this.marked = { text, mark: `${text.length} ${hash(0, text)}` }
    return this.marked.mark
  }

  private isBehind({ mark, time }: LastWrite): boolean {
    if (mark === this.readMark() || (mark === this.seen?.mark && time === this.seen.time)) {
      return false
    }
    const limit = time < performance.timeOrigin ? LONGEST_LAG.beforeOpen : LONGEST_LAG.whileOpen
    return Math.abs(readRealTime() - time) < limit
  }

  private async runInTransaction(work: () => void): Promise<void> {
    // This throws where storage is blocked, which it must not do in an event's listener.
    this.readMark()
    this.database ??= openDatabase(() => {
      this.database = undefined
    })
    const database = await this.database
    const transaction = database.transaction(WRITES, 'readwrite', { durability: 'relaxed' })
    const writes = transaction.objectStore(WRITES)
    // Asking again keeps the transaction open, and needs no timer that a test could have stopped.
    const runWhenCurrent = (): void => {
      const request: IDBRequest<LastWrite | undefined> = writes.get(this.key)
      request.onsuccess = () => {
        const last = request.result
        if (last && this.isBehind(last)) return runWhenCurrent()
        work()
        const mark = this.readMark()
        this.seen = mark === last?.mark ? last : { mark, time: readRealTime() }
        if (this.seen !== last) writes.put(this.seen, this.key)
      }
    }
    runWhenCurrent()
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve
      transaction.onabort = () => reject(transaction.error)
    })
  }
}
