import { lazy } from '../runtime/lazy.ts'
import type { OperationNode } from '../spec/operation.ts'

/** The list engine, and the code that applies it to a body. */
export const listBodies = lazy(() => import('./list-body.ts'))

/** False for most single resources, so that they are answered without loading the list engine. */
export function mayHoldList(node: OperationNode, propertyNames: readonly string[]): boolean {
  if (!propertyNames.includes('id')) return true
  return (
    node.operation.method === 'GET' && node.parameters.some((parameter) => parameter.in === 'query')
  )
}
