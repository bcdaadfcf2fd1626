import { createConfig } from '../api/setup/config.ts'
import { problemAt } from '../diagnostics/error.ts'
import { getModel } from '../model/model.ts'
import { listOperations } from '../spec/operation.ts'
import type { Spec } from '../spec/spec.ts'
import { locate } from '../spec/spec.ts'
import { checkConditions } from './conditions.ts'
import { checkOperation, checkPaths } from './document.ts'
import { checkSchemasAndExamples } from './examples.ts'
import type { Finding, Report } from './finding.ts'

/**
 * What is wrong with a spec that loads, in the order of its files and lines. The scope `'rules'`
 * leaves out the checks of the document and its examples, which is often somebody else's.
 */
export async function findMistakes(spec: Spec, scope: 'all' | 'rules'): Promise<Finding[]> {
  // OpenAPI does not ask for an operationId, so the lack of one is no mistake.
  const findings = new Map<string, Finding>(
    spec.warnings
      .filter(({ code }) => code !== 'MISSING_OPERATION_ID')
      .map((warning) => [warning.message, warning]),
  )
  const report: Report = (code, pointer, text) => {
    const finding = { ...problemAt('INVALID_SPEC', text, locate(spec, pointer)), code }
    findings.set(finding.message, finding)
  }
  // This throws for a mistake in x-resource.
  if (scope === 'all') getModel([spec])
  const { dataConfig } = createConfig([spec], { log: 'silent' }, undefined)
  if (scope === 'all') {
    checkPaths(spec, report)
    checkSchemasAndExamples(spec, report)
  }
  for (const node of listOperations(spec)) {
    if (scope === 'all') checkOperation(node, report)
    await checkConditions(node, dataConfig, report)
  }
  return [...findings.values()].sort(
    (a, b) => String(a.file).localeCompare(String(b.file)) || (a.line ?? 0) - (b.line ?? 0),
  )
}
