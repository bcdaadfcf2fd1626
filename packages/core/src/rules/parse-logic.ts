import { SpecmockError } from '../diagnostics/error.ts'
import type { Reporter } from '../diagnostics/fields.ts'
import { Fields } from '../diagnostics/fields.ts'
import { distance, suggest } from '../diagnostics/suggest.ts'
import { joinPointer } from '../json/pointer.ts'
import { asString, remember } from '../json/values.ts'
import { isAdjustment, parseReply } from '../response/reply.ts'
import { checkTemplates } from '../response/template-syntax.ts'
import { exampleNames } from '../spec/examples.ts'
import { warn } from '../spec/inspect.ts'
import { listOperations, type OperationNode } from '../spec/operation.ts'
import { follow, literal } from '../spec/refs.ts'
import { locate, type Spec } from '../spec/spec.ts'
import { parseGroup } from './parse-rule.ts'
import type { Condition } from './types.ts'

const EXTENSION = 'x-custom-logic'
const MAX_TYPOS = 3
export const LOGIC_KEYS = ['type', 'conditions']
export const CONDITION_KEYS = ['type', 'rules', 'response', 'responses', 'scenario', 'not']

function parseResponses(node: OperationNode, fields: Fields): Condition['responses'] {
  const { spec } = node
  const sequence = fields.list('responses')
  if (sequence?.length === 0) fields.expect('responses', 'a list of at least one response')
  if (sequence && 'response' in fields.value) {
    fields.fail('responses', 'A condition has "response" or "responses", not both. Remove one.')
  }
  if (!sequence && !('response' in fields.value)) {
    fields.fail(
      'response',
      'This condition has no "response". Add one, such as { statusCode: 404 }.',
    )
  }
  return (sequence ?? [fields.value.response]).map((written, index) => {
    const key = sequence ? `responses/${index}` : 'response'
    const { value, pointer } = follow(spec, written ?? {}, `${fields.pointer}/${key}`)
    const reply = parseReply(value, pointer, fields.reporter)
    const names = reply.example === undefined ? [] : exampleNames(node, reply.statusCode)
    if (reply.example !== undefined && !names.includes(reply.example)) {
      fields.reporter.fail(
        `${pointer}/example`,
        `${node.name} has no example "${reply.example}". ${suggest(reply.example, names)}`,
      )
    }
    reply.body = literal(spec, reply.body)
    // The default status is 200, unless the reply only adjusts the response that the spec gives.
    const onlyAdjusts =
      reply.body === undefined &&
      (reply.example ?? reply.patch ?? reply.delay ?? reply.setScenario) !== undefined
    const overStore = !onlyAdjusts && isAdjustment(reply) ? { ...reply } : undefined
    if (!onlyAdjusts) reply.statusCode ??= 200
    checkTemplates(reply, (text) => fields.reporter.warn(pointer, text))
    return { reply, pointer, overStore }
  })
}

function parseLogic(node: OperationNode, reporter: Reporter): Condition[] {
  const { spec } = node
  const logic = follow(spec, node.value[EXTENSION], joinPointer(node.pointer, EXTENSION))
  const fields = new Fields(logic.value, logic.pointer, reporter, EXTENSION, LOGIC_KEYS)
  fields.word('type', ['conditionalResponse'])
  const list = follow(spec, fields.value.conditions, `${logic.pointer}/conditions`)
  if (!Array.isArray(list.value)) return fields.expect('conditions', 'a list')
  return list.value.map((written, index) => {
    const { value, pointer } = follow(spec, written, `${list.pointer}/${index}`)
    const condition = new Fields(value, pointer, reporter, 'a condition', CONDITION_KEYS)
    return {
      name: asString(condition.value.name) ?? `condition ${index + 1}`,
      scenario: condition.text('scenario'),
      group: parseGroup(spec, condition),
      responses: parseResponses(node, condition),
      pointer,
    }
  })
}

const parentOf = (pointer: string): string => pointer.slice(0, pointer.lastIndexOf('/'))

function reporterFor(spec: Spec, onWarning: Reporter['warn']): Reporter {
  let lastWarning: { pointer: string; text: string } | undefined
  const invalidRule = (pointer: string, text: string): SpecmockError =>
    new SpecmockError('INVALID_RULE', text, locate(spec, pointer))
  return {
    warn(pointer, text) {
      lastWarning = { pointer, text }
      onWarning(pointer, text)
    },
    fail(pointer, text) {
      // A key that is missing was probably misspelt, so a warning on the same object is added.
      const isMissingKey = / no "|Found nothing/.test(text)
      if (isMissingKey && lastWarning && parentOf(lastWarning.pointer) === parentOf(pointer)) {
        throw invalidRule(lastWarning.pointer, `${text} ${lastWarning.text}`)
      }
      throw invalidRule(pointer, text)
    },
  }
}

const parsed = new WeakMap<OperationNode, Condition[]>()
const NONE: Condition[] = []

/** An operation's `x-custom-logic` conditions. They are parsed once, and only then warned of. */
export function conditionsOf(
  node: OperationNode,
  onWarning: Reporter['warn'] = () => {},
): Condition[] {
  return node.value[EXTENSION] === undefined
    ? NONE
    : remember(parsed, node, () => parseLogic(node, reporterFor(node.spec, onWarning)))
}

function isMisspeltExtension(key: string): boolean {
  // The cheap tests come first, as this runs for every key of every operation.
  if (key.length < EXTENSION.length - MAX_TYPOS || key === EXTENSION) return false
  return /^(x-?)?cus/i.test(key) && distance(key.toLowerCase(), EXTENSION) <= MAX_TYPOS
}

/** Parses every rule at load, so that a mistake shows before the first request. */
export function parseAllRules(spec: Spec): void {
  const report: Reporter['warn'] = (pointer, text) => warn(spec, 'UNKNOWN_KEY', pointer, text)
  let previousPathItem: unknown
  for (const node of listOperations(spec)) {
    conditionsOf(node, report)
    for (const key in node.value) {
      if (!isMisspeltExtension(key)) continue
      report(joinPointer(node.pointer, key), `Unknown key "${key}". Did you mean "${EXTENSION}"?`)
    }
    if (node.pathItem !== previousPathItem && EXTENSION in node.pathItem.value) {
      report(
        joinPointer(node.pathItem.pointer, EXTENSION),
        `${EXTENSION} does nothing on a path. Move it under a method, such as get.`,
      )
    }
    previousPathItem = node.pathItem
  }
}
