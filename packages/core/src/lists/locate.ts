import { findLists, findWrappedList, hasId, type Outline } from '../conventions/lists.ts'
import { describesPage, findPagingRole } from '../conventions/paging.ts'
import { singular, squash } from '../json/names.ts'
import type { OperationNode } from '../spec/operation.ts'
import { lastWordOf, templateOf } from '../spec/path-template.ts'
import { declaredParameters } from './parameters.ts'

/** On a single resource, a name such as `size` is more likely about the resource. */
function declaresPaging(node: OperationNode, isResource: boolean): boolean {
  return declaredParameters(node).some(({ key, isInBody }) => {
    const found = findPagingRole(key)
    return found?.isClear || (found?.role === 'size' && !isInBody && !isResource)
  })
}

/**
 * The property names that lead to the list in an operation's body: none for a bare list. Undefined
 * where the body is one resource that merely has lists, such as an order with its lines.
 */
export function locateList(node: OperationNode, body: Outline): string[] | undefined {
  const { method } = node.operation
  const isRead = method === 'GET' || method === 'QUERY'
  const isPaged = declaresPaging(node, hasId(body))
  if (!isRead && !(isPaged && method === 'POST' && !hasId(body))) return undefined
  if (body.list) return []
  const template = templateOf(node)
  const noun = squash(singular(lastWordOf(template)))
  if (isPaged) return findLists(body, noun)[0]?.keys
  const namesOneItem = /\}\/?$/.test(template) && !describesPage(body.names)
  return namesOneItem ? undefined : findWrappedList(body, noun)
}
