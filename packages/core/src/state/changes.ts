import { applyPatch } from '../json/patch.ts'
import type { JsonObject } from '../json/values.ts'
import { clone, getOwn, isPlain, mapLeaves, setOwn } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { mainBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Resource } from './resource.ts'
import { requestShape } from './resource.ts'

/** The fields that a request sets. */
export interface Changes {
  fields: JsonObject
  /** The schema of the request's body, which says what the client could have set. */
  writable: Shape | undefined
}

/** What was sent, without a wrapper such as `{ user: … }`. With no body, the query is used. */
function unwrapSent(request: DecodedRequest, node: OperationNode, item: Shape): Changes {
  const writable = requestShape(node)
  if (!request.body) return { fields: writable ? {} : request.parsed.query, writable }
  const sent = request.typedBody
  if (!isPlain(sent)) return { fields: {}, writable }
  const [key, ...others] = Object.keys(sent)
  const wrapped = key === undefined ? undefined : sent[key]
  if (key === undefined || others.length > 0 || item.declares(key) || !isPlain(wrapped)) {
    return { fields: sent, writable }
  }
  return { fields: wrapped, writable: writable && mainBranch(writable.property(key)) }
}

function propertyOf({ shape, views }: Resource, name: string): Shape | undefined {
  const declaring = [shape, ...views].find((each) => each.declares(name))
  if (declaring) return declaring.property(name)
  return shape.get('additionalProperties') ? shape.property(name) : undefined
}

/** The fields of a request that the item has and a client may set. */
export function changesOf(
  request: DecodedRequest,
  node: OperationNode,
  resource: Resource,
): Changes {
  const { fields: sent, writable } = unwrapSent(request, node, resource.shape)
  const fields: JsonObject = {}
  for (const [name, given] of Object.entries(sent)) {
    const property = propertyOf(resource, name)
    if (!property || property.get('writeOnly') === true) continue
    const namesExistingItem = name === resource.id && node.operation.method !== 'POST'
    if (property.get('readOnly') === true && !namesExistingItem) continue
    // An uploaded file is kept as its name.
    const value = mapLeaves(given, (leaf) =>
      typeof leaf === 'object' && leaf ? ((leaf as File).name ?? null) : leaf,
    )
    // A field that is written in another form than it is read, such as ids for objects, is skipped.
    const isOtherForm =
      value !== null &&
      writable?.declares(name) &&
      writable.property(name) !== property &&
      !isValid(property, value, 'request') &&
      isValid(writable.property(name), value, 'request')
    if (!isOtherForm) setOwn(fields, name, value)
  }
  return { fields, writable }
}

/** Merges fields into an item. As in a merge patch, null removes a field that is not nullable. */
export function update(item: JsonObject, { fields }: Changes, shape: Shape): JsonObject {
  const patch = Object.entries(fields).flatMap(([name, value]) => {
    if (value !== null || shape.property(name).isNullable) return [[name, value]]
    return shape.required.has(name) ? [] : [[name, undefined]]
  })
  return applyPatch(item, Object.fromEntries(patch)) as JsonObject
}

/** `false` or `[]`, where the schema allows it. */
function emptyValueOf(property: Shape): unknown {
  if (property.type !== 'boolean' && property.type !== 'array') return undefined
  const empty = property.type === 'boolean' ? false : []
  return isValid(property, empty) ? empty : undefined
}

/**
 * The item after a client has sent a whole one. Of `base` there remain the fields that the server
 * sets and the required ones; other fields that were not sent get their default, or are dropped.
 */
export function replace(
  base: JsonObject,
  changes: Changes,
  { shape, id }: Resource,
  isNew: boolean,
): JsonObject {
  const { fields, writable } = changes

  function valueIfNotSent(name: string, property: Shape): unknown {
    const isUnwritable = !!writable?.propertyNames.length && !writable.declares(name)
    const isSetByServer = name === id || property.get('readOnly') === true || isUnwritable
    if (isSetByServer && !isNew) return getOwn(base, name)
    const defaults = [property.get('default'), writable?.property(name).get('default')]
    const initial = clone(defaults.find((each) => each !== undefined && isValid(property, each)))
    if (!isSetByServer && !shape.required.has(name)) return initial ?? undefined
    return initial ?? emptyValueOf(property) ?? getOwn(base, name)
  }

  const item: JsonObject = {}
  for (const name of new Set([...shape.propertyNames, ...Object.keys(base)])) {
    const property = shape.property(name)
    const isSent = Object.hasOwn(fields, name) && fields[name] !== null
    if (isSent && isValid(property, fields[name], 'response')) {
      // The sent value is complete, so nothing is merged into it. This keeps the key's position.
      setOwn(item, name, undefined)
      continue
    }
    const value = valueIfNotSent(name, property)
    if (value !== undefined) setOwn(item, name, value)
  }
  return update(item, changes, shape)
}
