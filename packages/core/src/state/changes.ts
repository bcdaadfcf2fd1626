import { applyPatch } from '../json/patch.ts'
import { clone, getOwn, isPlain, type JsonObject, mapLeaves, setOwn } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import type { OperationNode } from '../spec/operation.ts'
import { plain, type Resource, requestShape } from './resource.ts'

/** The fields that a request sets, and the schema of what it could have set. */
export interface Changes {
  fields: JsonObject
  writable: Shape | undefined
}

export function changesOf(
  request: DecodedRequest,
  node: OperationNode,
  { shape, views, id }: Resource,
): Changes {
  let writable = requestShape(node)
  let sent = request.body ? request.typedBody : writable ? {} : request.parsed.query
  const [wrapper, ...others] = isPlain(sent) ? Object.keys(sent) : []
  if (
    wrapper !== undefined &&
    others.length === 0 &&
    !shape.declares(wrapper) &&
    isPlain(getOwn(sent, wrapper))
  ) {
    sent = getOwn(sent, wrapper)
    writable = writable && plain(writable.property(wrapper))
  }
  const fields: JsonObject = {}
  for (const [name, given] of Object.entries(isPlain(sent) ? sent : {})) {
    const property =
      [shape, ...views].find((each) => each.declares(name))?.property(name) ??
      (shape.get('additionalProperties') ? shape.property(name) : undefined)
    if (
      !property ||
      property.get('writeOnly') === true ||
      (property.get('readOnly') === true && (name !== id || node.operation.method === 'POST'))
    )
      continue
    // An uploaded file is kept as its name.
    const value = mapLeaves(given, (leaf) =>
      typeof leaf === 'object' && leaf ? ((leaf as File).name ?? null) : leaf,
    )
    // Where the request has the field in another form than the item does, such as ids for objects, it cannot be copied.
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

/** Lays fields over an item. Null clears a field that cannot be null, as in a JSON merge patch. */
export function update(item: JsonObject, { fields }: Changes, shape: Shape): JsonObject {
  const patch = Object.entries(fields).flatMap(([name, value]) => {
    if (value !== null || shape.property(name).isNullable) return [[name, value]]
    return shape.required.has(name) ? [] : [[name, undefined]]
  })
  return applyPatch(item, Object.fromEntries(patch)) as JsonObject
}

/** What a server would keep of `base` when a client sends a whole item: its own fields, defaults, and what must be there. */
export function replace(
  base: JsonObject,
  changes: Changes,
  { shape, id }: Resource,
  isNew: boolean,
): JsonObject {
  const { fields, writable } = changes
  const item: JsonObject = {}
  for (const name of new Set([...shape.propertyNames, ...Object.keys(base)])) {
    const property = shape.property(name)
    const isServers =
      name === id ||
      property.get('readOnly') === true ||
      (writable !== undefined && writable.propertyNames.length > 0 && !writable.declares(name))
    const blank = property.type === 'boolean' ? false : property.type === 'array' ? [] : undefined
    const initial = [property.get('default'), writable?.property(name).get('default')].find(
      (each) => each !== undefined && isValid(property, each),
    )
    const isKept = isServers || shape.required.has(name)
    const fresh =
      initial ?? (isKept && blank !== undefined && isValid(property, blank) ? blank : undefined)
    const value =
      isServers && !isNew
        ? getOwn(base, name)
        : (clone(fresh) ?? (isKept ? getOwn(base, name) : undefined))
    const isSent = Object.hasOwn(fields, name) && fields[name] !== null
    // A sent object stands for itself, unless it lacks what the server must add.
    if (isSent && isValid(property, fields[name], 'response')) setOwn(item, name, undefined)
    else if (value !== undefined) setOwn(item, name, value)
  }
  return update(item, changes, shape)
}
