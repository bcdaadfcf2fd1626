import { remember } from '../../json/values.ts'
import { conditionsOf } from '../../rules/parse-logic.ts'
import type { Condition } from '../../rules/types.ts'
import type { OperationNode } from '../../spec/operation.ts'
import { responseKey } from '../../spec/responses.ts'
import type { Coverage } from '../types.ts'

/** Records which operations, statuses and conditions have answered. */
export class CoverageMeter {
  private readonly statuses = new Map<OperationNode, Set<number>>()
  private readonly conditions = new Set<Condition>()

  record(node: OperationNode, statusCode: number | undefined): void {
    const seen = remember(this.statuses, node, () => new Set<number>())
    if (statusCode !== undefined) seen.add(statusCode)
  }

  recordCondition(condition: Condition): void {
    this.conditions.add(condition)
  }

  report(nodes: readonly OperationNode[]): Coverage {
    const part = (): Coverage['operations'] => ({ covered: [], missed: [] })
    const coverage = { operations: part(), statuses: part(), conditions: part() }
    const note = (kind: keyof Coverage, label: string, isCovered: boolean) =>
      coverage[kind][isCovered ? 'covered' : 'missed'].push(label)
    for (const node of nodes) {
      const keys = [...(this.statuses.get(node) ?? [])].map((statusCode) =>
        responseKey(node, statusCode),
      )
      note('operations', node.name, this.statuses.has(node))
      for (const key of node.responses.keys()) {
        note('statuses', `${node.name} ${key}`, keys.includes(key))
      }
      for (const condition of conditionsOf(node)) {
        note('conditions', `${node.name}: ${condition.name}`, this.conditions.has(condition))
      }
    }
    return coverage
  }
}
