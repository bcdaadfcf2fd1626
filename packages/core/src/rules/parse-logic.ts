import { SpecmockError } from '../diagnostics/error.ts'
import type { Reporter } from '../diagnostics/fields.ts'
import { Fields } from '../diagnostics/fields.ts'
import { distance, suggest } from '../diagnostics/suggest.ts'
import { joinPointer } from '../json/pointer.ts'
import { asString, remember } from '../json/values.ts'
import { parseReply } from '../response/reply.ts'
import { checkTemplates } from '../response/template.ts'
import { exampleNames } from '../spec/examples.ts'
import { warn } from '../spec/inspect.ts'
import { listOperations, type OperationNode } from '../spec/operation.ts'
import { follow, literal } from '../spec/refs.ts'
import { locate, type Spec } from '../spec/spec.ts'
import { parseGroup } from './parse-rule.ts'
import type { Condition } from './types.ts'

const EXTENSION = 'x-custom-logic'
export const LOGIC_KEYS = ['type', 'conditions']
export const CONDITION_KEYS = ['type', 'rules', 'response', 'responses', 'scenario', 'not']

function parseResponses(node: OperationNode, fields: Fields): Condition['responses'] {
  const { spec } = node
  const sequence = fields.list('responses')
  if (sequence?.length === 0) fields.expect('responses', 'a list of at least one response')
  if (sequence && 'response' in fields.value)
    fields.fail('responses', 'A condition has "response" or "responses", not both. Remove one.')
  if (!sequence && !('response' in fields.value))
    fields.fail(
      'response',
      'This condition has no "response". Add one, such as { statusCode: 404 }.',
    )
  return (sequence ?? [fields.value.response]).map((written, index) => {
    const { value, pointer } = follow(
      spec,
      written ?? {},
      `${fields.pointer}/${sequence ? `responses/${index}` : 'response'}`,
    )
    const reply = parseReply(value, pointer, fields.reporter)
    const names = reply.example === undefined ? [] : exampleNames(node, reply.statusCode)
    if (reply.example !== undefined && !names.includes(reply.example)) {
      fields.reporter.fail(
        `${pointer}/example`,
        `${node.name} has no example "${reply.example}". ${suggest(reply.example, names)}`,
      )
    }
    reply.body = literal(spec, reply.body)
    // The format's default is 200. A response that only adjusts the spec's own keeps that one's status.
    const adjusts =
      reply.body === undefined &&
      (reply.example ?? reply.patch ?? reply.delay ?? reply.setScenario) !== undefined
    if (!adjusts) reply.statusCode ??= 200
    checkTemplates(reply, (text) => fields.reporter.warn(pointer, text))
    return { reply, pointer }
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

function reporterFor(spec: Spec, onWarning: Reporter['warn']): Reporter {
  // A misspelt key is the likely cause of a missing one.
  let last: { pointer: string; text: string } | undefined
  const holderOf = (pointer: string): string => pointer.slice(0, pointer.lastIndexOf('/'))
  return {
    warn(pointer, text) {
      last = { pointer, text }
      onWarning(pointer, text)
    },
    fail(pointer, text) {
      const cause =
        last && holderOf(last.pointer) === holderOf(pointer) && / no "|Found nothing/.test(text)
          ? last
          : undefined
      throw new SpecmockError(
        'INVALID_RULE',
        cause ? `${text} ${cause.text}` : text,
        locate(spec, cause?.pointer ?? pointer),
      )
    },
  }
}

const parsed = new WeakMap<OperationNode, Condition[]>()
const NONE: Condition[] = []

export function conditionsOf(
  node: OperationNode,
  onWarning: Reporter['warn'] = () => {},
): Condition[] {
  return node.value[EXTENSION] === undefined
    ? NONE
    : remember(parsed, node, () => parseLogic(node, reporterFor(node.spec, onWarning)))
}

/** Parses every rule at load, so that a mistake shows before the first request. */
export function parseAllRules(spec: Spec): void {
  const report: Reporter['warn'] = (pointer, text) => warn(spec, 'UNKNOWN_KEY', pointer, text)
  let pathItem: unknown
  for (const node of listOperations(spec)) {
    conditionsOf(node, report)
    for (const key in node.value) {
      if (
        key.length < 11 ||
        key === EXTENSION ||
        !/^(x-?)?cus/i.test(key) ||
        distance(key.toLowerCase(), EXTENSION) > 3
      )
        continue
      report(joinPointer(node.pointer, key), `Unknown key "${key}". Did you mean "${EXTENSION}"?`)
    }
    if (node.pathItem !== pathItem && EXTENSION in node.pathItem.value) {
      report(
        joinPointer(node.pathItem.pointer, EXTENSION),
        `${EXTENSION} does nothing on a path. Move it under a method, such as get.`,
      )
    }
    pathItem = node.pathItem
  }
}
