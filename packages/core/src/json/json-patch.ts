import { splitPointer, valueAt } from './pointer.ts'
import { preview, stringifyJson } from './text.ts'
import type { JsonObject } from './values.ts'
import { asObject, clone, getOwn, isEqual, isPlain, setOwn } from './values.ts'

// RFC 6902. The usual libraries either pass over a missing path, or follow inherited
// properties, and none compares big integers.

export class JsonPatchError extends Error {
  /** Whether the patch is well formed, and only does not fit the document. */
  readonly isConflict: boolean

  constructor(message: string, isConflict: boolean) {
    super(message)
    this.isConflict = isConflict
  }
}

const OPERATIONS = ['add', 'remove', 'replace', 'move', 'copy', 'test']

/** The document is kept in a list of one, so that the whole of it has a holder too. */
type Root = unknown[]

function locateIn(root: Root, pointer: unknown, mustExist: boolean): [holder: object, key: string] {
  if (typeof pointer !== 'string' || !/^(\/|$)/.test(pointer)) {
    throw new JsonPatchError(
      `${preview(pointer)} is no JSON pointer. Write one such as "/name"`,
      false,
    )
  }
  const keys = ['0', ...splitPointer(pointer)]
  const key = keys.pop() as string
  const holder = valueAt(root, keys)
  if (Array.isArray(holder)) {
    const index = key === '-' ? String(holder.length) : key
    const end = holder.length + (mustExist ? 0 : 1)
    if (/^(0|[1-9]\d*)$/.test(index) && Number(index) < end) return [holder, index]
  } else if (isPlain(holder) && (!mustExist || Object.hasOwn(holder, key))) {
    return [holder, key]
  }
  throw new JsonPatchError(`there is nothing at "${pointer}"`, true)
}

function add(root: Root, pointer: unknown, value: unknown): void {
  const [holder, key] = locateIn(root, pointer, false)
  if (Array.isArray(holder)) holder.splice(Number(key), 0, value)
  else setOwn(holder, key, value)
}

function remove(root: Root, pointer: unknown): unknown {
  const [holder, key] = locateIn(root, pointer, true)
  const value = getOwn(holder, key)
  if (Array.isArray(holder)) holder.splice(Number(key), 1)
  else delete (holder as JsonObject)[key]
  return value
}

function applyOperation(root: Root, { op, path, from, value }: JsonObject): void {
  if (!OPERATIONS.includes(op as string)) {
    throw new JsonPatchError(`"op" is ${preview(op)}. Give one of ${OPERATIONS.join(', ')}`, false)
  }
  if (value === undefined && (op === 'add' || op === 'replace' || op === 'test')) {
    throw new JsonPatchError(`"${op}" needs a "value"`, false)
  }
  if (op === 'add') add(root, path, clone(value))
  else if (op === 'remove') remove(root, path)
  else if (op === 'replace') setOwn(...locateIn(root, path, true), clone(value))
  else if (op === 'move') add(root, path, remove(root, from))
  else if (op === 'copy') add(root, path, clone(getOwn(...locateIn(root, from, true))))
  else if (!isEqual(getOwn(...locateIn(root, path, true)), value)) {
    throw new JsonPatchError(`"${path}" is not ${preview(value)}`, true)
  }
}

/** Each `copy` can double a document. */
const MAX_COPIED_LENGTH = 16 * 1024 * 1024

/** A patched copy of a document. Throws a JsonPatchError that names the operation which failed. */
export function applyJsonPatch(document: unknown, operations: readonly unknown[]): unknown {
  const root = [clone(document)]
  for (const [index, operation] of operations.entries()) {
    try {
      applyOperation(root, asObject(operation))
      if (getOwn(operation, 'op') === 'copy' && stringifyJson(root).length > MAX_COPIED_LENGTH) {
        throw new JsonPatchError('its copies make the item too large', false)
      }
    } catch (error) {
      if (!(error instanceof JsonPatchError)) throw error
      throw new JsonPatchError(
        `Operation ${index} of the JSON Patch fails: ${error.message}.`,
        error.isConflict,
      )
    }
  }
  return root[0]
}
