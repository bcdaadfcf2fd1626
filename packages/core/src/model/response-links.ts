import { decodePercent, splitPointer } from '../json/pointer.ts'
import { asObject, asString, isEqual, type JsonObject } from '../json/values.ts'
import { children, resolveRef } from '../spec/refs.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'
import { canReach, createReference } from './references.ts'
import type { Binding } from './types.ts'

// OpenAPI's Link Object declares a reference:
//
//   links:
//     seller: { operationId: getUser, parameters: { id: $response.body#/soldBy } }

const BODY_EXPRESSION = '$response.body#'

/** The read of one item that a link leads to. */
function findLinkedRead(link: JsonObject, reads: Binding[]): Binding | undefined {
  const ref = asString(link.operationRef)
  return reads.find(({ route: { node } }) =>
    ref === undefined
      ? link.operationId !== undefined && node.operation.operationId === link.operationId
      : resolveRef(node.spec, ref) === node.value,
  )
}

/** The keys of the field that a link takes the item's key from, counted from the item. */
function findLinkedField(link: JsonObject, from: Binding, to: Binding): string[] | undefined {
  const parameters = asObject(link.parameters)
  const { parameter } = to.route
  const expression = asString(parameters[`path.${parameter}`] ?? parameters[parameter ?? ''])
  if (!expression?.startsWith(BODY_EXPRESSION) || !from.location) return undefined
  const keys = splitPointer(decodePercent(expression.slice(BODY_EXPRESSION.length)))
  const above = from.location.keys
  if (!isEqual(keys.slice(0, above.length), above)) return undefined
  // An index stands for every member of its list.
  return keys.slice(above.length).filter((key) => !/^\d+$/.test(key))
}

function declareReference(from: Binding, to: Binding, keys: string[]): void {
  const { entity: source } = from.collection
  const { entity: target, key: by } = to.collection
  const isOwnKey = source.collections.some(({ key }) => isEqual(key, keys))
  const isField = keys.length > 0 && source.fields.at(keys).roots.length > 0
  if (isOwnKey || !isField || !canReach(source, target)) return
  // A link through `owner/id` is about the embedded `owner`.
  const known = source.references.find((each) =>
    isEqual(each.keys, keys.slice(0, each.keys.length)),
  )
  if (known?.target === target) {
    known.evidence = 'declared'
  } else if (!known || known.keys.length === keys.length) {
    const declared = createReference(source, keys, { target, by, evidence: 'declared' })
    source.references = [...source.references.filter((each) => each !== known), declared]
  }
}

/** Adds the references that the links of responses declare, in place of any that were guessed. */
export function applyResponseLinks(bindings: Binding[]): void {
  const reads = bindings.filter(({ action, subject }) => action === 'read' && subject === 'path')
  for (const from of bindings.filter(({ action }) => action !== 'list')) {
    const { node } = from.route
    const response = responseFor(node, defaultStatus(node))
    for (const [, { value: link }] of response ? children(node.spec, response, 'links') : []) {
      const to = findLinkedRead(link, reads)
      const keys = to && findLinkedField(link, from, to)
      if (to && keys) declareReference(from, to, keys)
    }
  }
}
