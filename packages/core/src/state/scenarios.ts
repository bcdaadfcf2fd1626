import { SpecmockError } from '../diagnostics/error.ts'
import { distance, suggest } from '../diagnostics/suggest.ts'
import { conditionsOf } from '../rules/parse-logic.ts'
import type { OperationNode } from '../spec/operation.ts'
import { locate } from '../spec/spec.ts'

/**
 * Every scenario that rules name. `setScenario` may name one that no condition has, such as
 * `signedOut`, unless that name is one edit away from a condition's, which is taken as a typo.
 */
export function listScenarios(nodes: readonly OperationNode[]): string[] {
  const ruled = nodes.filter((node) => conditionsOf(node).length > 0)
  const tested = new Set(
    ruled.flatMap((node) => conditionsOf(node).flatMap(({ scenario }) => scenario ?? [])),
  )
  const names = new Set(tested)
  for (const node of ruled) {
    for (const { reply, pointer } of conditionsOf(node).flatMap(({ responses }) => responses)) {
      const name = reply.setScenario
      if (!name || names.has(name)) continue
      // Names that differ only in digits, such as step1 and step2, are deliberate.
      const isTypoOf = (known: string): boolean =>
        known.replace(/\d/g, '') !== name.replace(/\d/g, '') &&
        distance(known.toLowerCase(), name.toLowerCase()) <= 1
      if ([...tested].some(isTypoOf)) {
        throw new SpecmockError(
          'UNKNOWN_SCENARIO',
          `No condition has the scenario "${name}". ${suggest(name, tested)}`,
          locate(node.spec, `${pointer}/setScenario`),
        )
      }
      names.add(name)
    }
  }
  return [...names]
}

export function checkScenario(
  name: string | null | undefined,
  known: readonly string[],
): string | undefined {
  if (name === null || name === undefined) return undefined
  if (known.includes(name)) return name
  const remedy =
    known.length > 0
      ? suggest(name, known)
      : 'The spec has none: add "scenario: name" to a condition.'
  throw new SpecmockError('UNKNOWN_SCENARIO', `Unknown scenario "${name}". ${remedy}`)
}
