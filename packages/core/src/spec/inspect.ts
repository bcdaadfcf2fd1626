import { type ErrorCode, problemAt } from '../diagnostics/error.ts'
import type { Limits } from '../diagnostics/limits.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { asObject, isObject, type JsonObject } from '../json/values.ts'
import { isLiteralPath, type KeyPath } from './key-context.ts'
import { listOperations, type OperationNode } from './operation.ts'
import { follow, MAX_HOPS, pointerOfRef, showRef } from './refs.ts'
import { locate, type Spec } from './spec.ts'
import { walkKeywords } from './walk.ts'

/** One keyword in the document: the object that has it, its key and its pointer. */
interface Occurrence {
  holder: JsonObject
  key: string
  pointer: string
}

export interface Inspection {
  /** Whether a reference may mean something else than a pointer into the document. */
  needsLinking: boolean
  hasRefsIntoPaths: boolean
  /** References that do not resolve, and schemas that are null. */
  broken: Occurrence[]
  fakers: Occurrence[]
}

const SCHEMA_KEYS = new Set(['schema', 'items'])
const SCHEMA_HOLDERS = new Set(['properties', 'schemas', 'definitions', 'allOf', 'oneOf', 'anyOf'])
const MAX_WARNINGS = 200

export function warn(spec: Spec, code: ErrorCode, pointer: string, text: string): void {
  if (spec.warnings.length < MAX_WARNINGS) {
    spec.warnings.push(problemAt(code, text, locate(spec, pointer)))
  }
}

/** Whether a value of a discriminator's mapping is a reference, as opposed to a schema's name. */
export const isUriReference = (target: unknown): target is string =>
  typeof target === 'string' && /[#/]|\.(ya?ml|json)$/i.test(target)

function isSchemaAt(path: KeyPath, key: string): boolean {
  if (SCHEMA_KEYS.has(key)) return true
  return SCHEMA_HOLDERS.has(String(path.at(-1))) && path.at(-2) !== 'properties'
}

/** Finds what loading has to deal with, in one pass. `isTree` is true for parsed text. */
export function inspectDocument(spec: Spec, limits: Limits, isTree: boolean): Inspection {
  const inspection: Inspection = {
    needsLinking: false,
    hasRefsIntoPaths: false,
    broken: [],
    fakers: [],
  }
  // `follow` caches by spec. Linking and overlays change the document later, so it gets a copy.
  const specCopy = { ...spec }
  const knownRefs = new Map<unknown, boolean>()
  function resolves(holder: JsonObject): boolean {
    let isResolved = knownRefs.get(holder.$ref)
    if (isResolved === undefined) {
      isResolved = follow(specCopy, holder).value !== undefined
      knownRefs.set(holder.$ref, isResolved)
      inspection.hasRefsIntoPaths ||= String(holder.$ref).startsWith('#/paths/')
    }
    return isResolved
  }
  const add = (list: Occurrence[], holder: JsonObject, key: string, path: KeyPath): void => {
    if (!isLiteralPath(holder[key] === null ? [...path, key] : path)) {
      list.push({ holder, key, pointer: joinPointer('', ...path, key) })
    }
  }
  walkKeywords(spec.document, { file: spec.name, limits, isTree }, (holder, key, path) => {
    if (holder[key] === null) {
      if (isSchemaAt(path, key)) add(inspection.broken, holder, key, path)
    } else if (key === '$ref') {
      if (resolves(holder)) return
      if (!String(holder.$ref).startsWith('#/')) inspection.needsLinking = true
      add(inspection.broken, holder, key, path)
    } else if (key === 'externalValue' && !('value' in holder || 'x-specmock-bytes' in holder)) {
      inspection.needsLinking = true
      add(inspection.broken, holder, key, path)
    } else if (key === 'x-faker') {
      add(inspection.fakers, holder, key, path)
    } else if (key === '$dynamicRef') {
      // The linker turns each one that resolves into a `$ref`.
      inspection.needsLinking = true
      add(inspection.broken, holder, key, path)
    } else if (key === '$id') {
      inspection.needsLinking ||= !isLiteralPath(path)
    } else if (key === 'discriminator') {
      const targets = Object.values(asObject(asObject(holder.discriminator).mapping))
      inspection.needsLinking ||= targets.some((to) => isUriReference(to) && !to.startsWith('#/'))
    }
  })
  return inspection
}

function whyUnresolved(spec: Spec, ref: string): string {
  const keys = splitPointer(pointerOfRef(ref))
  const holder = valueAt(spec.document, keys.slice(0, -1))
  if (valueAt(spec.document, keys) !== undefined) {
    const cause = `it leads only to other references, in a loop or over ${MAX_HOPS} in a row.`
    return `${cause} Point it at a definition.`
  }
  const remedy =
    isObject(holder) && Object.keys(holder).length > 0
      ? suggest(keys.at(-1), Object.keys(holder))
      : 'Define it.'
  return `nothing is there. ${remedy}`
}

/** Adds a warning for each. `failures` has the linker's reasons. */
export function reportBroken(
  spec: Spec,
  broken: Occurrence[],
  failures?: Map<object, string>,
): void {
  for (const { holder, key, pointer } of broken.slice(0, MAX_WARNINGS)) {
    const target = holder[key]
    if (typeof target !== 'string') {
      warn(
        spec,
        'INVALID_SPEC',
        pointer,
        'This schema is null, so it is read as {}. Write a schema, or remove the key.',
      )
      continue
    }
    const cause = failures?.has(holder) ? `${failures.get(holder)}.` : whyUnresolved(spec, target)
    warn(spec, 'UNRESOLVED_REF', pointer, `Cannot follow ${key} "${showRef(target)}": ${cause}`)
  }
}

/** Warns of a missing `info`, and of operationIds that are missing or repeated. */
export function inspectOperations(spec: Spec): void {
  const nodes = listOperations(spec)
  if (!isObject(spec.document.info)) {
    warn(spec, 'INVALID_SPEC', '/info', 'There is no "info". Add its title and version.')
  }
  if (nodes.length === 0) {
    warn(spec, 'INVALID_SPEC', '/paths', 'There are no operations. Add some under "paths".')
  }
  const byId = new Map<string, OperationNode>()
  const unnamed: OperationNode[] = []
  for (const node of nodes) {
    const { operationId } = node.operation
    if (operationId === undefined) {
      unnamed.push(node)
      continue
    }
    const earlier = byId.get(operationId)
    if (!earlier) {
      byId.set(operationId, node)
      continue
    }
    const cause = `The operationId "${operationId}" is also that of ${earlier.route}.`
    const remedy = `Rename one, or call this one '${node.route}'.`
    warn(spec, 'INVALID_SPEC', `${node.pointer}/operationId`, `${cause} ${remedy}`)
  }
  const [first] = unnamed
  if (!first) return
  const subject =
    unnamed.length > 1 ? `${first.route} and ${unnamed.length - 1} more have` : `${first.route} has`
  warn(
    spec,
    'MISSING_OPERATION_ID',
    first.pointer,
    `${subject} no operationId. Add one, or call it '${first.route}'.`,
  )
}
