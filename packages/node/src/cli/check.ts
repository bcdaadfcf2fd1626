import { type Source, SpecmockError } from '@specmock/core'
import { asList, stringifyJson } from '@specmock/core/internal'
import { checkSpec, type Finding } from '../check/check.ts'
import { loadSpecs } from '../files/load-specs.ts'
import type { Config } from './config.ts'
import { print } from './output.ts'

/** These mean that the command was called wrongly, not that a spec is wrong. */
const USAGE = ['SOURCE_UNREADABLE', 'INVALID_OPTION']

async function findingsOf(source: Source | Source[], config: Config): Promise<Finding[]> {
  try {
    const specs = await loadSpecs(source, { ...config, strict: false })
    return (await Promise.all(specs.map(checkSpec))).flat()
  } catch (error) {
    if (!(error instanceof SpecmockError) || (USAGE.includes(error.code) && error.line === undefined)) throw error
    const { code, message, file, line, pointer } = error
    return [{ code, message, file, line, pointer }]
  }
}

export async function check(config: Config, { json }: { json?: boolean }): Promise<void> {
  const sources = asList<Source>(config.specs)
  // One by one, so that a file that does not load hides nothing in the others. Overlays need them all together.
  const groups = asList(config.overlays).length > 0 ? [sources] : sources
  const problems = (await Promise.all(groups.map((group) => findingsOf(group, config)))).flat()
  const summary =
    problems.length === 0
      ? 'No problems found.'
      : `${problems.length} ${problems.length === 1 ? 'problem' : 'problems'} found.`
  print(json ? stringifyJson({ problems }, 2) : [...problems.map(({ message }) => message), summary].join('\n'))
  if (problems.length > 0) process.exitCode = 1
}
