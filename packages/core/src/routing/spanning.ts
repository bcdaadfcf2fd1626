import type { OperationNode } from '../spec/operation.ts'
import { templateOf } from '../spec/path-template.ts'
import { SPANNING_SEGMENT } from './tree.ts'

// Path parameters whose value may hold slashes. OpenAPI has no word for them, but gateways do.

/** `proxy` for `{proxy+}`, `{+proxy}` and `{*proxy}`. */
const withoutSpanMark = (name: string): string => name.replace(/^[+*]+|[+*]+$/g, '')

/** Whether a name in a template stands for a declared parameter. */
export const isNameOf = (inTemplate: string, declared: string): boolean =>
  inTemplate === declared || withoutSpanMark(inTemplate) === declared

function spansSegments(node: OperationNode, name: string): boolean {
  return (
    withoutSpanMark(name) !== name ||
    node.parameters.some(
      (each) => each.in === 'path' && each.name === name && each.value['x-multi-segment'] === true,
    )
  )
}

/** The template in which such parameters are marked for the tree. Undefined where it has none. */
export function spanningTemplateOf(node: OperationNode): string | undefined {
  const template = templateOf(node)
  const marked = template.replace(/(?<=\/)\{([^{}]*)\}(?=\/|$)/g, (segment, name: string) =>
    spansSegments(node, name) ? SPANNING_SEGMENT : segment,
  )
  return marked === template ? undefined : marked
}
