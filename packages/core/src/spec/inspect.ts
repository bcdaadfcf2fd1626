import { type ErrorCode, problemAt } from '../diagnostics/error.ts'
import type { Limits } from '../diagnostics/limits.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { isObject, type JsonObject, remember } from '../json/values.ts'
import { listOperations, type OperationNode } from './operation.ts'
import { follow, pointerOfRef } from './refs.ts'
import { locate, type Spec } from './spec.ts'
import { isLiteralPath, type Path, walkMarks } from './walk.ts'

interface Site {
  holder: JsonObject
  key: string
  pointer: string
}

export interface Findings {
  /** Whether a reference leads outside the document, or to an anchor. */
  needsLinking: boolean
  broken: Site[]
  fakers: Site[]
}

const SCHEMA_KEYS = new Set(['schema', 'items'])
const SCHEMA_HOLDERS = new Set(['properties', 'schemas', 'definitions', 'allOf', 'oneOf', 'anyOf'])
const MAX_WARNINGS = 200

export function warn(spec: Spec, code: ErrorCode, pointer: string, text: string): void {
  if (spec.warnings.length < MAX_WARNINGS)
    spec.warnings.push(problemAt(code, text, locate(spec, pointer)))
}

export function inspectDocument(spec: Spec, limits: Limits, isTree: boolean): Findings {
  const findings: Findings = { needsLinking: false, broken: [], fakers: [] }
  const resolves = new Map<unknown, boolean>()
  // Linking and overlays change the document, so what is looked up here must not be remembered for `spec`.
  const view = { ...spec }
  const add = (sites: Site[], holder: JsonObject, key: string, path: Path): void => {
    if (!isLiteralPath(key === '$ref' || key === 'x-faker' ? path : [...path, key])) {
      sites.push({ holder, key, pointer: joinPointer('', ...path, key) })
    }
  }
  walkMarks(spec.document, { file: spec.name, limits, isTree }, (holder, key, path) => {
    if (holder[key] === null) {
      const isSchema =
        SCHEMA_KEYS.has(key) ||
        (SCHEMA_HOLDERS.has(String(path.at(-1))) && path.at(-2) !== 'properties')
      if (isSchema) add(findings.broken, holder, key, path)
    } else if (key === '$ref') {
      if (
        resolves.get(holder.$ref) ??
        remember(resolves, holder.$ref, () => follow(view, holder).value !== undefined)
      )
        return
      findings.needsLinking ||= !String(holder.$ref).startsWith('#/')
      add(findings.broken, holder, key, path)
    } else if (key === 'externalValue' && !('value' in holder || 'x-specmock-bytes' in holder)) {
      findings.needsLinking = true
      add(findings.broken, holder, key, path)
    } else if (key === 'x-faker') {
      add(findings.fakers, holder, key, path)
    }
  })
  return findings
}

function whyUnresolved(spec: Spec, ref: string): string {
  const keys = splitPointer(pointerOfRef(ref))
  const holder = valueAt(spec.document, keys.slice(0, -1))
  if (valueAt(spec.document, keys) !== undefined)
    return 'it leads only to other references. Point it at a definition.'
  const remedy =
    isObject(holder) && Object.keys(holder).length > 0
      ? suggest(keys.at(-1), Object.keys(holder))
      : 'Define it.'
  return `nothing is there. ${remedy}`
}

export function reportBroken(spec: Spec, broken: Site[], failures?: Map<object, string>): void {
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
    const written = target.replace(
      /^#\/x-specmock-files\/([^/]*)/,
      (_, file: string) => `${splitPointer(`/${file}`)[0]}#`,
    )
    warn(spec, 'UNRESOLVED_REF', pointer, `Cannot follow ${key} "${written}": ${cause}`)
  }
}

export function inspectOperations(spec: Spec): void {
  const nodes = listOperations(spec)
  if (!isObject(spec.document.info))
    warn(spec, 'INVALID_SPEC', '/info', 'There is no "info". Add its title and version.')
  if (nodes.length === 0)
    warn(spec, 'INVALID_SPEC', '/paths', 'There are no operations. Add some under "paths".')
  const byId = new Map<string, OperationNode>()
  const unnamed: OperationNode[] = []
  for (const node of nodes) {
    const { operationId } = node.operation
    const first = operationId === undefined ? undefined : byId.get(operationId)
    if (operationId === undefined) unnamed.push(node)
    else if (!first) byId.set(operationId, node)
    else {
      const text = `The operationId "${operationId}" is also that of ${first.route}. Rename one, or call this one '${node.route}'.`
      warn(spec, 'INVALID_SPEC', `${node.pointer}/operationId`, text)
    }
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
