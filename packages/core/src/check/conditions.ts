import { mockResponse } from '../api/control/mock-response.ts'
import { bodyViolations, headerViolations } from '../contract/response.ts'
import { describeViolation } from '../contract/violation.ts'
import { applyPatch } from '../json/patch.ts'
import { joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { asList } from '../json/values.ts'
import type { DataConfig } from '../response/data-config.ts'
import type { Reply } from '../response/reply.ts'
import { statusOfReply } from '../response/reply-parts.ts'
import { listTemplates } from '../response/template-syntax.ts'
import { conditionsOf } from '../rules/parse-logic.ts'
import type { Rule } from '../rules/types.ts'
import type { OperationNode } from '../spec/operation.ts'
import { responseFor } from '../spec/responses.ts'
import { checkComparison } from './fields.ts'
import type { Report } from './finding.ts'
import { findShadow } from './shadowing.ts'

function checkRule(rule: Rule, node: OperationNode, report: Report): void {
  if (rule.kind === 'comparison') checkComparison(rule, node, report)
  else for (const each of rule.rules) checkRule(each, node, report)
}

const hasTemplates = (value: unknown): boolean => listTemplates({ body: value }).length > 0

/** A template's value is known only once there is a request, so it cannot be checked. */
const isTemplate = (value: unknown): boolean => typeof value === 'string' && hasTemplates(value)

function headersWithoutTemplates(reply: Reply): Record<string, string[]> {
  const headers = Object.entries(reply.headers ?? {}).map(
    ([name, values]) => [name.toLowerCase(), asList(values).map(String)] as const,
  )
  return Object.fromEntries(headers.filter(([, values]) => !values.some(isTemplate)))
}

async function checkReply(
  reply: Reply,
  pointer: string,
  node: OperationNode,
  dataConfig: DataConfig,
  report: Report,
): Promise<void> {
  if (reply.error) return
  const statusCode = statusOfReply(node, reply)
  if (!responseFor(node, statusCode)) {
    const declared = [...node.responses.keys()].join(', ')
    const cause = `${node.name} does not declare ${statusCode}; it has ${declared}.`
    const remedy = 'Declare it, or use one of those.'
    report('UNDECLARED_STATUS', `${pointer}/statusCode`, `${cause} ${remedy}`)
    return
  }
  const headers = headersWithoutTemplates(reply)
  for (const violation of headerViolations(node, { statusCode, headers }, 'any')) {
    if (violation.keyword === 'required') continue
    report('INVALID_RESPONSE', `${pointer}/headers`, `The ${describeViolation(violation)}.`)
  }
  if (reply.body === undefined && reply.patch === undefined) return
  let { body } = reply
  if (body === undefined) {
    body = (await mockResponse(node, dataConfig, { statusCode, example: reply.example })).body
  }
  if (reply.patch !== undefined) body = applyPatch(body, reply.patch)
  for (const violation of bodyViolations(node, { statusCode, headers, body })) {
    const keys = splitPointer(violation.instancePath)
    const value = valueAt(body, keys)
    const isUnion = violation.keyword === 'oneOf' || violation.keyword === 'anyOf'
    if (isTemplate(value) || (isUnion && hasTemplates(value))) continue
    const at = joinPointer(pointer, reply.body === undefined ? 'patch' : 'body', ...keys)
    report('INVALID_RESPONSE', at, `The ${describeViolation(violation)}.`)
  }
}

/** Checks an operation's rules and replies against the spec, and finds unreachable conditions. */
export async function checkConditions(
  node: OperationNode,
  dataConfig: DataConfig,
  report: Report,
): Promise<void> {
  const conditions = conditionsOf(node)
  for (const [index, condition] of conditions.entries()) {
    checkRule(condition.group, node, report)
    const shadow = findShadow(condition, conditions.slice(0, index))
    if (shadow) {
      const cause = `"${condition.name}" never answers, as "${shadow.name}" holds whenever it does.`
      report('SHADOWED_CONDITION', condition.pointer, `${cause} Move it above that one.`)
    }
    for (const { reply, pointer } of condition.responses) {
      await checkReply(reply, pointer, node, dataConfig, report)
    }
  }
}
