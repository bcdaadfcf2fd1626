import { exec, type JsonValue } from 'jsonpath-rfc9535'
import { type Location, messageOf, problemAt, SpecmockError } from '../diagnostics/error.ts'
import { nearest } from '../diagnostics/suggest.ts'
import { createLineFinder } from '../json/lines.ts'
import { joinPointer, valueAt } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import { asObject, clone, getOwn, isObject, type JsonObject, setOwn } from '../json/values.ts'
import type { ParsedSource } from './read.ts'
import { follow } from './refs.ts'
import { createSpec, keepText, locate, type Spec } from './spec.ts'

type Keys = (string | number)[]
type Fail = (text: string, key?: string) => never

/** The library gives keys as they stand in a normalised path, escapes included. */
const unescapeKey = (key: string | number): string | number =>
  typeof key === 'string' && key.includes('\\')
    ? JSON.parse(`"${key.replaceAll("\\'", "'").replaceAll('"', '\\"')}"`)
    : key

function select(document: JsonObject, expression: string): Keys[] {
  const found = new Map<string, Keys>()
  exec(document as JsonValue, expression, (_value, path) => {
    const keys = path.map(unescapeKey)
    found.set(joinPointer('', ...keys), keys)
  })
  return [...found.values()]
}

function selectOrFail(document: JsonObject, action: JsonObject, key: string, fail: Fail): Keys[] {
  const expression = action[key]
  if (typeof expression !== 'string') {
    fail(`${key} is ${preview(expression)}. Give a JSONPath, such as $.paths['/users'].get.`, key)
  }
  try {
    return select(document, expression)
  } catch (error) {
    const remedy = `Put names that hold / or - in brackets: $.paths['/users'].get.`
    return fail(`${expression} is not RFC 9535 JSONPath (${messageOf(error)}) ${remedy}`, key)
  }
}

function whyNoMatch(document: JsonObject, action: JsonObject, key: string): string {
  const expression = String(action[key])
  const path = /paths\[['"](.*?)['"]\]/.exec(expression)?.[1]
  const [guess] = path === undefined ? [] : nearest(path, Object.keys(asObject(document.paths)))
  const remedy =
    guess && guess !== path
      ? `Did you mean the path ${guess}?`
      : 'Compare it with the spec, or remove the action.'
  return `The ${key} ${expression} matches nothing. ${remedy}`
}

/**
 * Objects merge, lists grow, and anything else replaces. `at` points into the spec and `from` into
 * the overlay; `onInsert` gets both for each new part.
 */
function merge(
  base: unknown,
  update: unknown,
  at: string,
  from: string,
  onInsert: (at: string, from: string) => void,
): unknown {
  if (Array.isArray(base)) {
    const isList = Array.isArray(update)
    for (const [index, item] of (isList ? update : [update]).entries()) {
      onInsert(`${at}/${base.length}`, isList ? `${from}/${index}` : from)
      base.push(clone(item))
    }
    return base
  }
  if (!isObject(base) || !isObject(update)) {
    onInsert(at, from)
    return clone(update)
  }
  for (const [key, value] of Object.entries(update)) {
    const current = getOwn(base, key)
    const kept = Array.isArray(current) && !Array.isArray(value) ? undefined : current
    setOwn(base, key, merge(kept, value, joinPointer(at, key), joinPointer(from, key), onInsert))
  }
  return base
}

function remove(document: JsonObject, targets: Keys[]): void {
  const members = targets.map((keys) => ({
    holder: valueAt(document, keys.slice(0, -1)),
    key: keys.at(-1) ?? '',
  }))
  // From the back, so that an index still means the same item.
  members.sort((a, b) => (Number(b.key) || 0) - (Number(a.key) || 0))
  for (const { holder, key } of members) {
    if (Array.isArray(holder)) holder.splice(Number(key), 1)
    else delete asObject(holder)[key]
  }
}

/** Inlines path items and operations that are a `$ref`, as JSONPath does not follow references. */
export function inlinePathItems(spec: Spec): void {
  // `follow` caches by spec, and the overlays are about to change the document.
  const specCopy = createSpec(spec.name, spec.document)
  const inline = (holder: JsonObject, key: string, at: string): JsonObject => {
    const { $ref, ...siblings } = asObject(holder[key])
    const { value, pointer } = follow(specCopy, holder[key])
    if ($ref !== undefined && isObject(value)) {
      const { file = spec.name, pointer: written = '' } = locate(spec, pointer)
      spec.origins[at] = { file, pointer: written }
      setOwn(holder, key, { ...clone(value), ...siblings })
    }
    return asObject(holder[key])
  }
  const paths = inline(spec.document, 'paths', '/paths')
  for (const path of Object.keys(paths)) {
    const item = inline(paths, path, joinPointer('/paths', path))
    for (const method of Object.keys(item)) {
      inline(item, method, joinPointer('/paths', path, method))
    }
  }
}

/** Applies an OpenAPI Overlay 1.0 or 1.1 document in place. */
export function applyOverlay(spec: Spec, { value: overlay, name: file, json }: ParsedSource): void {
  const lineOf = json ? createLineFinder(json) : undefined
  const locationOf = (pointer: string): Location => ({ file, pointer, line: lineOf?.(pointer) })
  const failAt = (pointer: string, text: string): never => {
    throw new SpecmockError('INVALID_OVERLAY', text, locationOf(pointer))
  }
  // The Overlay specification says that an action without an effect succeeds.
  const warnAt = (pointer: string, text: string): void => {
    spec.warnings.push(problemAt('INVALID_OVERLAY', text, locationOf(pointer)))
  }
  const actions = getOwn(overlay, 'actions')
  if (!Array.isArray(actions)) {
    failAt('', 'This is not an OpenAPI Overlay. It needs "overlay: 1.0.0" and a list of "actions".')
  }
  const noteOrigin = (at: string, pointer: string): void => {
    spec.origins[at] = { file, pointer }
  }
  keepText(spec, file, json)
  for (const [index, written] of (actions as unknown[]).entries()) {
    const action = asObject(written)
    const pointer = `/actions/${index}`
    const fail: Fail = (text, key) => failAt(key ? `${pointer}/${key}` : pointer, text)
    const targets = selectOrFail(spec.document, action, 'target', fail)
    if (targets.length === 0) {
      warnAt(`${pointer}/target`, whyNoMatch(spec.document, action, 'target'))
      continue
    }
    if (action.remove === true) {
      remove(spec.document, targets)
      continue
    }
    const copied =
      action.copy === undefined ? [] : selectOrFail(spec.document, action, 'copy', fail)
    if (action.copy !== undefined && copied.length === 0) {
      fail(whyNoMatch(spec.document, action, 'copy'), 'copy')
    }
    if (copied.length > 1) fail(`copy matches ${copied.length} nodes. Narrow it to one.`, 'copy')
    const update = copied[0] ? clone(valueAt(spec.document, copied[0])) : action.update
    if (update === undefined) {
      warnAt(pointer, 'This action does nothing. Give it "update", "copy" or "remove: true".')
      continue
    }
    for (const keys of targets) {
      const base = valueAt(spec.document, keys)
      if (isObject(base) && !isObject(update)) {
        fail(`The target is an object, so update must be one; found ${preview(update)}.`, 'update')
      }
      const merged = merge(base, update, joinPointer('', ...keys), `${pointer}/update`, noteOrigin)
      if (merged !== base) {
        setOwn(valueAt(spec.document, keys.slice(0, -1)) as object, keys.at(-1) ?? '', merged)
      }
    }
  }
}
