import { singular, squash } from '../json/names.ts'
import { getOwn, isPlain } from '../json/values.ts'
import { mainBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { OperationNode } from '../spec/operation.ts'
import { lastWordOf, templateOf } from '../spec/path-template.ts'
import { describesPage } from './envelope-counts.ts'
import { pagingRoleOf } from './paging-names.ts'
import { declaredParameters } from './parameters.ts'

/** As much of a schema or of an example as it takes to find the list in it. */
export interface Outline {
  list?: { holdsObjects: boolean }
  names: readonly string[]
  child(name: string): Outline
}

export function outlineOfShape(declared: Shape): Outline {
  const shape = mainBranch(declared)
  const isList = shape.type === 'array' && shape.tupleLength === 0
  return {
    list: isList ? { holdsObjects: mainBranch(shape.item()).propertyNames.length > 0 } : undefined,
    names: shape.propertyNames,
    child: (name) => outlineOfShape(shape.property(name)),
  }
}

export function outlineOfValue(value: unknown): Outline {
  return {
    list: Array.isArray(value) ? { holdsObjects: isPlain(value[0]) } : undefined,
    names: isPlain(value) ? Object.keys(value) : [],
    child: (name) => outlineOfValue(getOwn(value, name)),
  }
}

const MAX_DEPTH = 3
const LIST_NAMES =
  /^(data|items?|results?|records|entry|entries|values?|content|list|rows|hits|elements|edges|nodes|docs|objects|resources|(hydra)?members?)$/
/** Lists that stand beside the items in an envelope. */
const SIDE_LISTS = /^(errors?|warnings|links?|included|sort|facets|aggregations|filters)$/
const ID_NAMES = ['id', '_id', 'uuid']

interface Candidate {
  keys: string[]
  hasUsualName: boolean
  holdsObjects: boolean
  isSideList: boolean
}

function candidatesIn(outline: Outline, keys: string[], noun: string): Candidate[] {
  if (outline.list) {
    const key = squash(keys.at(-1) ?? '')
    const isNoun = noun !== '' && singular(key.replace(/list$/, '')) === noun
    const hasUsualName = isNoun || LIST_NAMES.test(key) || keys.at(-2) === '_embedded'
    const isSideList = !isNoun && keys.some((each) => SIDE_LISTS.test(squash(each)))
    return [{ keys, hasUsualName, isSideList, ...outline.list }]
  }
  // A list inside an embedded resource belongs to that resource.
  if (keys.length >= MAX_DEPTH || (keys.length > 0 && hasId(outline))) return []
  return outline.names.flatMap((name) => candidatesIn(outline.child(name), [...keys, name], noun))
}

const hasId = ({ names }: Outline): boolean =>
  names.some((name) => ID_NAMES.includes(name.toLowerCase()))

function compareCandidates(a: Candidate, b: Candidate): number {
  return (
    Number(a.isSideList) - Number(b.isSideList) ||
    Number(b.holdsObjects) - Number(a.holdsObjects) ||
    Number(b.hasUsualName) - Number(a.hasUsualName) ||
    a.keys.length - b.keys.length
  )
}

/** On a single resource, a name such as `size` is more likely about the resource. */
function declaresPaging(node: OperationNode, isResource: boolean): boolean {
  return declaredParameters(node).some(({ key, isInBody }) => {
    const found = pagingRoleOf(key)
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
  if (!isPaged && hasId(body)) return undefined
  const template = templateOf(node)
  const noun = squash(singular(lastWordOf(template)))
  const candidates = candidatesIn(body, [], noun).sort(compareCandidates)
  if (isPaged) return candidates[0]?.keys
  // With no paging declared, the body itself has to look like an envelope.
  const hasPagingField = describesPage(body.names)
  if (/\}\/?$/.test(template) && !hasPagingField) return undefined
  const lists = candidates.filter(({ isSideList }) => !isSideList)
  const named = lists.find(({ hasUsualName }) => hasUsualName)
  return (named ?? (hasPagingField || body.names.length === 1 ? lists[0] : undefined))?.keys
}
