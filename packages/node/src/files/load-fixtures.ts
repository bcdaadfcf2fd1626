import type { Fixture, LoadOptions, Source } from '@specmock/core'
import { asObject, FIXTURE_SOURCE, readSource, tagOf } from '@specmock/core/internal'
import { createReader, displayName } from './file-system.ts'
import { findFiles, pathOf } from './find-files.ts'
import { inlineAttachments } from './har-attachments.ts'
import type { LoadContext } from './load-specs.ts'
import { importDefault, isModule } from './modules.ts'

/** Reads files, folders and globs of fixtures. Objects are passed on as they are. */
export async function readFixtures(
  given: Source[],
  options: LoadOptions,
  { onFile }: LoadContext,
): Promise<Fixture[]> {
  const reader = createReader(options, onFile)
  const attachments = new Set<string>()

  async function readFixture(source: Source): Promise<unknown> {
    if (typeof source !== 'string' && tagOf(source) !== 'URL') return source
    const path = pathOf(source)
    if (path !== undefined && isModule(path)) {
      onFile?.(path)
      const exported = await importDefault(path)
      return { ...asObject(exported), [FIXTURE_SOURCE]: { file: displayName(path) } }
    }
    const { value, name, json } = await readSource(source, 'fixture', reader)
    for (const each of path ? inlineAttachments(value, path, reader.limits.specBytes) : []) {
      attachments.add(each)
      onFile?.(each)
    }
    return { ...asObject(value), [FIXTURE_SOURCE]: { file: name, json } }
  }

  const found = await Promise.all(given.map((each) => findFiles(each, 'har,json,yaml,yml')))
  const sources = found.flatMap((each) => each.sources)
  const results = await Promise.allSettled(sources.map(readFixture))
  return results.flatMap((result, index) => {
    // A folder also gives the JSON bodies that belong to a HAR file in it.
    const path = pathOf(sources[index] as Source)
    if (path !== undefined && attachments.has(path)) return []
    if (result.status === 'rejected') throw result.reason
    return [result.value as Fixture]
  })
}
