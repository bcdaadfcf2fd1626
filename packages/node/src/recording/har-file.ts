import { stringifyJson, writeAtomically } from '@specmock/core/internal'

export async function writeHar(
  file: string,
  entries: unknown[],
  earlierLog?: object,
): Promise<void> {
  const own = { version: '1.2', creator: { name: 'specmock', version: '1' } }
  const log = { ...(earlierLog ?? own), entries: entries.filter(Boolean) }
  writeAtomically(file, `${stringifyJson({ log }, 2)}\n`)
}
