import { SpecmockError } from '@specmock/core'
import { checkSpec, type Finding, stringifyJson } from '@specmock/core/internal'
import { readSpecs } from '../files/load-specs.ts'
import type { Config } from './config.ts'
import { print } from './output.ts'

/** Whether the command was called wrongly, as opposed to a spec being wrong. */
const isUsageError = ({ code, line }: SpecmockError): boolean =>
  (code === 'SOURCE_UNREADABLE' || code === 'INVALID_OPTION') && line === undefined

function summarise(count: number): string {
  if (count === 0) return 'No problems found.'
  return `${count} ${count === 1 ? 'problem' : 'problems'} found.`
}

export async function check(config: Config, { json }: { json?: boolean }): Promise<void> {
  const problems: Finding[] = []
  const onError = (error: unknown): never[] => {
    if (!(error instanceof SpecmockError) || isUsageError(error)) throw error
    const { code, message, file, line, pointer } = error
    problems.push({ code, message, file, line, pointer })
    return []
  }
  const options = { ...config, strict: false }
  const specs = await readSpecs(config.specs ?? [], options, { onError }).catch(onError)
  for (const spec of specs) problems.push(...(await checkSpec(spec).catch(onError)))
  if (json) print(stringifyJson({ problems }, 2))
  else print([...problems.map(({ message }) => message), summarise(problems.length)].join('\n'))
  if (problems.length > 0) process.exitCode = 1
}
