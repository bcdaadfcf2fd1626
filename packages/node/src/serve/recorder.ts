import { statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { SpecmockError } from '@specmock/core'
import { asObject, messageOf, Redactor, readSource } from '@specmock/core/internal'
import { createReader } from '../files/file-system.ts'
import { harEntry } from '../recording/har-entry.ts'
import { writeHar } from '../recording/har-file.ts'

export interface ProxyRecorder {
  /** Takes a copy of the request. Gives a function that takes a copy of its response. */
  start(request: Request): (response: Response) => void
  /** Resolves when what has been recorded is in the file. */
  close(): Promise<void>
}

/** A large file is not written again for each of many requests. */
const WRITE_DELAY_MS = 200

async function readEarlierLog(file: string): Promise<{ entries: unknown[] } | undefined> {
  if (!statSync(file, { throwIfNoEntry: false })?.size) return undefined
  const { value } = await readSource(pathToFileURL(file), file, createReader({}))
  const log = asObject(asObject(value).log)
  if (Array.isArray(log.entries)) return { ...log, entries: log.entries }
  const text = 'This file exists and is no HAR file, so nothing can be added. Choose another name.'
  throw new SpecmockError('INVALID_OPTION', text, { file })
}

/** Adds the proxy's traffic to a HAR file as it happens, without credentials. */
export async function openRecorder(
  file: string,
  redact: readonly string[] | undefined,
  warn: (message: string) => void,
): Promise<ProxyRecorder> {
  const earlier = await readEarlierLog(file)
  const entries = [...(earlier?.entries ?? [])]
  const write = (): Promise<void> => writeHar(file, entries, earlier)
  const describe = (error: unknown): string =>
    `Cannot write the recording (${messageOf(error)}). Make room, or choose another file.`
  // A path that cannot be written is reported at the start, before any traffic is lost.
  if (!earlier) {
    await write().catch((cause) => {
      throw new SpecmockError('SETUP_FAILED', describe(cause), { file }, { cause })
    })
  }

  const redactor = new Redactor(redact)
  const unfinished = new Set<Promise<void>>()
  let timer: NodeJS.Timeout | undefined
  let written = Promise.resolve()
  function flush(): void {
    clearTimeout(timer)
    timer = undefined
    written = written.then(write).catch((error) => warn(`${file}: ${describe(error)}`))
  }

  return {
    start(request) {
      const sent = { request, started: new Date() }
      // The place is taken now, so that the log is in the order of the requests.
      const index = entries.push(undefined) - 1
      return (response) => {
        const adding = harEntry(sent, response, redactor)
          .then((entry) => {
            entries[index] = entry
            timer ??= setTimeout(flush, WRITE_DELAY_MS)
          })
          // A response that broke off is left out.
          .catch(() => {})
          .finally(() => unfinished.delete(adding))
        unfinished.add(adding)
        // Of a stream of events, nothing is read.
        void adding.then(() => response.body?.cancel()).catch(() => {})
      }
    },
    async close() {
      await Promise.all(unfinished)
      if (timer) flush()
      await written
    },
  }
}
