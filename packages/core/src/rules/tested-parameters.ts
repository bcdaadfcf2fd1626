import type { OperationNode } from '../spec/operation.ts'
import { conditionsOf } from './parse-logic.ts'
import type { Rule } from './types.ts'

function queryFieldsOf(rule: Rule): string[] {
  if (rule.kind === 'group') return rule.rules.flatMap(queryFieldsOf)
  return rule.location === 'query' ? [rule.field] : []
}

/** The names of the query parameters that an operation's rules test. */
export function testedQueryParameters(node: OperationNode): string[] {
  return conditionsOf(node).flatMap(({ group }) => queryFieldsOf(group))
}
