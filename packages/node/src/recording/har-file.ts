import { stringifyJson } from '@specmock/core/internal'
import { writeAtomically } from '../files/write.ts'

export function writeHar(file: string, entries: unknown[], earlierLog?: object): Promise<void> {
  const own = { version: '1.2', creator: { name: 'specmock', version: '1' } }
  const log = { ...(earlierLog ?? own), entries: entries.filter(Boolean) }
  return writeAtomically(file, `${stringifyJson({ log }, 2)}\n`)
}
