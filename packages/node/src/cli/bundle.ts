import { statSync } from 'node:fs'
import { loadSpec, type Spec, SpecmockError } from '@specmock/core'
import {
  type Linked,
  locate,
  mapLeaves,
  problemAt,
  readerFor,
  stringifyJson,
} from '@specmock/core/internal'
import { stringify } from 'yaml'
import { listChangedAnswers } from '../bundle/compare.ts'
import { foldFiles } from '../bundle/fold.ts'
import type { Omission } from '../bundle/parts.ts'
import { displayName } from '../files/file-system.ts'
import { readSpecs } from '../files/load-specs.ts'
import type { Config } from './config.ts'
import { warn, writeOutput } from './output.ts'

const INFINITY = '\0Infinity'
const MAX_NAMED = 5

/** JSON.stringify writes null for YAML's `.inf`, whereas 1e999 is read as infinity. */
function toJson(document: unknown): string {
  const marked = mapLeaves(document, (leaf) => {
    if (leaf === Number.POSITIVE_INFINITY) return INFINITY
    return leaf === Number.NEGATIVE_INFINITY ? `-${INFINITY}` : leaf
  })
  return `${stringifyJson(marked, 2).replace(/"(-?)\\u0000Infinity"/g, '$11e999')}\n`
}

/** With quotes around `no` and dates, which tools that read YAML 1.1 would not take as text. */
const toYaml = (document: unknown): string =>
  stringify(document, { compat: 'yaml-1.1', lineWidth: 0, aliasDuplicateObjects: false })

/** Compares the files themselves, as a link or another case gives one a second name. */
function refuseInput(output: string, inputs: Iterable<string>): void {
  const identify = (file: string): string | undefined => {
    const stats = statSync(file, { bigint: true, throwIfNoEntry: false })
    return stats && `${stats.dev} ${stats.ino}`
  }
  const target = identify(output)
  if (target === undefined) return
  if (statSync(output).isDirectory()) {
    const text = 'This is a folder. Give -o the name of a file, such as bundle.json.'
    throw new SpecmockError('INVALID_OPTION', text, { file: output })
  }
  const input = [...inputs].find((file) => identify(file) === target)
  if (input === undefined) return
  const text = `The bundle would replace its input ${displayName(input)}. Give -o another file.`
  throw new SpecmockError('INVALID_OPTION', text, { file: output })
}

/** Prints the spec's warnings, and each omission that they do not mention. */
function printWarnings(spec: Spec, omissions: Omission[]): void {
  const messages = new Set(spec.warnings.map(({ message }) => message))
  const unresolved = spec.warnings.filter(({ code }) => code === 'UNRESOLVED_REF')
  for (const { pointer, reason } of omissions) {
    const at = locate(spec, pointer)
    const isMentioned = unresolved.some(
      (each) => each.file === at.file && each.pointer?.replace(/\/[^/]*$/, '') === at.pointer,
    )
    const text = `This is left as it is written: ${reason}.`
    if (!isMentioned) messages.add(problemAt('UNRESOLVED_REF', text, at).message)
  }
  for (const message of messages) warn(message)
}

function printChanges(changed: string[]): void {
  if (changed.length === 0) return
  const more = changed.length > MAX_NAMED ? ` and ${changed.length - MAX_NAMED} more` : ''
  warn(
    `A mock of the bundle gives other data for ${changed.slice(0, MAX_NAMED).join(', ')}${more}. ` +
      'Generated data follows the names of components, and schemas of other files now have one. ' +
      'Where a test depends on a value, give it an example.',
  )
}

export async function bundle(
  config: Config,
  flags: { output?: string; config?: string },
): Promise<void> {
  const { output } = flags
  const inputs = new Set([flags.config ?? 'specmock.config.json'])
  const documents: Linked[] = []
  const specs = await readSpecs(config.specs ?? [], config, {
    onFile: (path) => inputs.add(path),
    onLinked: (linked) => documents.push(linked),
    keepsBounds: true,
  })
  const [[spec], [linked]] = [specs, documents]
  if (!spec || !linked || specs.length > 1) {
    const text = `A bundle is made of one spec; found ${documents.length}. Name one file.`
    throw new SpecmockError('INVALID_OPTION', text)
  }
  if (output) refuseInput(output, inputs)

  const { limits } = readerFor(config)
  const { document, omissions } = await foldFiles(linked, limits)
  const text = /\.ya?ml$/i.test(output ?? '') ? toYaml(document) : toJson(document)
  // As text it has no location, so it loads only what it holds itself.
  const bundled = await loadSpec(text, { limits })
  printWarnings(spec, omissions)
  if (linked.failures) printChanges(await listChangedAnswers(spec, bundled, limits))
  await writeOutput(text, output)

  const hasGaps =
    omissions.some(({ isHarmless }) => !isHarmless) ||
    bundled.warnings.some(({ code }) => code === 'UNRESOLVED_REF')
  if (!hasGaps) return
  warn('The bundle is not whole, as it has references that lead nowhere.')
  process.exitCode = 1
}
