import { SpecmockError } from '@specmock/core'
import { checkSpec, type Finding, stringifyJson } from '@specmock/core/internal'
import { readSpecs } from '../files/load-specs.ts'
import type { Config } from './config.ts'
import { print } from './output.ts'

/** These mean that the command was called wrongly, not that a spec is wrong. */
const USAGE = ['SOURCE_UNREADABLE', 'INVALID_OPTION']

export async function check(config: Config, { json }: { json?: boolean }): Promise<void> {
  const problems: Finding[] = []
  const onError = (error: unknown): never[] => {
    if (
      !(error instanceof SpecmockError) ||
      (USAGE.includes(error.code) && error.line === undefined)
    )
      throw error
    const { code, message, file, line, pointer } = error
    problems.push({ code, message, file, line, pointer })
    return []
  }
  for (const spec of await readSpecs(
    config.specs ?? [],
    { ...config, strict: false },
    { onError },
  ).catch(onError)) {
    problems.push(...(await checkSpec(spec).catch(onError)))
  }
  const summary =
    problems.length === 0
      ? 'No problems found.'
      : `${problems.length} ${problems.length === 1 ? 'problem' : 'problems'} found.`
  print(
    json
      ? stringifyJson({ problems }, 2)
      : [...problems.map(({ message }) => message), summary].join('\n'),
  )
  if (problems.length > 0) process.exitCode = 1
}
