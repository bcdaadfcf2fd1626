import { SpecmockError } from '@specmock/core'
import { asObject, type MockAdapter, messageOf, Redactor } from '@specmock/core/internal'
import { type HarEntry, type ProxyRoute, startEntry } from '../recording/har-entry.ts'
import { readHar, updateHar, writeHar } from '../recording/har-file.ts'

export interface ProxyRecorder {
  /** Gives a function that takes the response. Both are left for the caller to read. */
  start(request: Request, route: ProxyRoute, adapter: MockAdapter): (response: Response) => void
  /** Resolves when what has been recorded is in the file. */
  close(): Promise<void>
}

/** A large file is not written again for each of many requests. */
const WRITE_DELAY_MS = 200

const describeFailure = (error: unknown): string =>
  `Cannot write the recording (${messageOf(error)}). Make room, or choose another file.`

/** A slow response goes before those of later requests, if `isOwn` says that they are this run's. */
function insertInOrder(
  entries: unknown[],
  added: HarEntry[],
  isOwn: (started: unknown) => started is string,
): unknown[] {
  const merged = [...entries]
  for (const entry of added) {
    const before = merged.findLastIndex((other) => {
      const { startedDateTime } = asObject(other)
      return !isOwn(startedDateTime) || startedDateTime <= entry.startedDateTime
    })
    merged.splice(before + 1, 0, entry)
  }
  return merged
}

/** Adds the proxy's traffic to a HAR file as it happens, without credentials. */
export async function openRecorder(
  file: string,
  redact: readonly string[] | undefined,
  warn: (message: string) => void,
): Promise<ProxyRecorder> {
  // A path that cannot be written is reported at the start, before any traffic is lost.
  if (!(await readHar(file))) {
    await updateHar(file, (entries) => entries).catch((cause) => {
      throw new SpecmockError('SETUP_FAILED', describeFailure(cause), { file }, { cause })
    })
  }

  /** By the number of their request. Only these are in memory; the file has the rest. */
  const unsaved = new Map<number, HarEntry>()
  const ownTimes = new Set<unknown>()
  const isOwn = (started: unknown): started is string => ownTimes.has(started)
  const listUnsaved = (): [number, HarEntry][] => [...unsaved].sort(([a], [b]) => a - b)
  const unfinished = new Set<Promise<void>>()
  let requestCount = 0
  let timer: NodeJS.Timeout | undefined
  let saving = Promise.resolve()

  async function save(): Promise<void> {
    const batch = listUnsaved()
    if (batch.length === 0) return
    try {
      const added = batch.map(([, entry]) => entry)
      await updateHar(file, (entries) => insertInOrder(entries, added, isOwn))
      for (const [number] of batch) unsaved.delete(number)
    } catch (error) {
      const cause =
        error instanceof SpecmockError ? error.message : `${file}: ${describeFailure(error)}`
      warn(`${cause} New entries are kept until the file can take them.`)
    }
  }

  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    saving = saving.then(save)
  }

  /** The file may be in the middle of an edit, so it is not replaced. */
  function saveBeside(): void {
    const other = `${file.replace(/\.har$/i, '')}.${Date.now()}-${process.pid}.har`
    try {
      writeHar(
        other,
        listUnsaved().map(([, entry]) => entry),
      )
      unsaved.clear()
      warn(`${file} could not take the last entries, so they are in ${other}.`)
    } catch (error) {
      warn(`${file}: The last entries are lost. ${describeFailure(error)}`)
    }
  }

  return {
    start(request, route, adapter) {
      const createRedactor = () => new Redactor(redact, adapter.listKeyNames())
      const finish = startEntry(request, { createRedactor, limits: adapter.limits, warn }, route)
      const number = requestCount++
      return (response) => {
        const adding = finish(response).then((entry) => {
          unfinished.delete(adding)
          if (!entry) return
          unsaved.set(number, entry)
          ownTimes.add(entry.startedDateTime)
          timer ??= setTimeout(flush, WRITE_DELAY_MS)
        })
        unfinished.add(adding)
      }
    },
    async close() {
      await Promise.all(unfinished)
      flush()
      await saving
      if (unsaved.size > 0) saveBeside()
    },
  }
}
