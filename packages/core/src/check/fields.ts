import { suggest } from '../diagnostics/suggest.ts'
import { preview, toText } from '../json/text.ts'
import { asArray, asNumber, isObject } from '../json/values.ts'
import { compares } from '../rules/compare.ts'
import type { Comparison, Operator } from '../rules/types.ts'
import { branchesOf, typesOf } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { OperationNode } from '../spec/operation.ts'
import { findFieldShapes } from './field-shapes.ts'
import type { Report } from './finding.ts'

/** The value of a rule with one of these need not be of the field's type. */
const UNTYPED_OPERATORS: Operator[] = ['exists', 'regex', 'startsWith', 'endsWith', 'contains']

/** Whether a field of this shape can ever compare with `value`. Outside a body, fields are text. */
function canCompare(value: unknown, shape: Shape, isText: boolean): boolean {
  const types = typesOf(shape)
  const allows = (...wanted: string[]): boolean =>
    types.some((type) => type === 'any' || wanted.includes(type))
  if (value === null) return !isText && (shape.isNullable || types.includes('any'))
  if (Array.isArray(value)) return allows('array')
  if (isObject(value)) return allows('object')
  if (typeof value === 'boolean') return allows('boolean', 'string')
  if (typeof value !== 'string') return allows('number', 'integer', 'string')
  if (allows('string')) return true
  if (!isText) return false
  if (allows('number', 'integer') && asNumber(value) !== undefined) return true
  return allows('boolean') && /^(true|false)$/i.test(value)
}

/** The shapes of what the rule's value is compared with: the field, or its items. */
function comparedShapes(shape: Shape, { location, arrayOperator }: Comparison): Shape[] {
  if (shape.type !== 'array') return [shape]
  if (arrayOperator) return branchesOf(shape.item())
  // A query with one value for a list parameter gives a rule that value, and not a list.
  return location === 'body' ? [shape] : [shape, shape.item()]
}

/** Why no valid request can have `value` in the rule's field; undefined where one can. */
function whyImpossible(rule: Comparison, value: unknown, shapes: Shape[]): string | undefined {
  const { location, field, operator } = rule
  const isText = location !== 'body'
  if (!shapes.some((shape) => canCompare(value, shape, isText))) {
    const type = shapes[0]?.type
    const remedy = type === 'array' ? 'Add an arrayOperator.' : 'Change the value or the schema.'
    return `"${field}" is of type ${type}, so it never compares with ${preview(value)}. ${remedy}`
  }
  if ((operator !== 'eq' && operator !== 'in') || value === null) return undefined
  const equality: Comparison = { ...rule, operator: 'eq', value, arrayOperator: undefined }
  const isValue = (member: unknown): boolean => compares(isText ? toText(member) : member, equality)
  const enums = shapes.map((shape) => asArray(shape.get('enum')))
  if (enums.some((members) => members.length === 0 || members.some(isValue))) return undefined
  return `"${field}" is never ${preview(value)}. ${suggest(value, enums.flat().map(toText))}`
}

/** Reports a rule whose field the spec lacks, or whose value that field can never have. */
export function checkComparison(rule: Comparison, node: OperationNode, report: Report): void {
  const { location, field, operator, pointer } = rule
  const found = findFieldShapes(rule, node)
  if ('whyMissing' in found) {
    const text = `${node.name} has no ${location} field "${field}": ${found.whyMissing}`
    report('UNKNOWN_FIELD', `${pointer}/field`, text)
    return
  }
  if (found.shapes.length === 0 || UNTYPED_OPERATORS.includes(operator)) return
  const shapes = found.shapes.flatMap((shape) => comparedShapes(shape, rule))
  for (const value of operator === 'in' ? asArray(rule.value) : [rule.value]) {
    const text = whyImpossible(rule, value, shapes)
    if (text) report('IMPOSSIBLE_VALUE', `${pointer}/value`, text)
  }
}
