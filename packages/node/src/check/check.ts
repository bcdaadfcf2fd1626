import { createMockApi, type Problem, type Spec } from '@specmock/core'
import { listOperations, locate, type Mock, mockOf, problemAt } from '@specmock/core/internal'
import { checkConditions } from './conditions.ts'
import { checkOperation, checkPaths } from './document.ts'
import { checkSchemasAndExamples } from './examples.ts'
import type { Report } from './finding.ts'

export type Finding = Omit<Problem, 'code'> & { code: string }

/** Everything that is wrong with a spec that loads, in the order of its files and lines. */
export async function checkSpec(spec: Spec): Promise<Finding[]> {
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
  const mock: Mock = mockOf(createMockApi(spec, { log: 'silent', stateful: true }))
  checkPaths(spec, report)
  await checkSchemasAndExamples(spec, report)
  for (const node of listOperations(spec)) {
    checkOperation(node, report)
    await checkConditions(node, mock, report)
  }
  return [...findings.values()].sort(
    (a, b) => String(a.file).localeCompare(String(b.file)) || (a.line ?? 0) - (b.line ?? 0),
  )
}
