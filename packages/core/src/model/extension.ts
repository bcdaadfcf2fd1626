import { SpecmockError } from '../diagnostics/error.ts'
import { Fields } from '../diagnostics/fields.ts'
import { asObject, asString, isObject, type JsonObject, mapValues } from '../json/values.ts'
import type { OperationNode } from '../spec/operation.ts'
import { follow } from '../spec/refs.ts'
import { locate } from '../spec/spec.ts'

const EXTENSION = 'x-resource'

export const ACTIONS = [
  'list',
  'create',
  'read',
  'replace',
  'update',
  'remove',
  'act',
  'attach',
  'detach',
  'logIn',
  'register',
] as const
export type Action = (typeof ACTIONS)[number]

export const FIELD_ROLES = ['created', 'updated', 'ended', 'count', 'slug', 'status'] as const
export type FieldRole = (typeof FIELD_ROLES)[number]

interface StatedReference {
  collection: string
  by?: string
  currentUser?: boolean
}

/** What `x-resource` states. docs/store.md describes each key. */
export interface ResourceExtension {
  collection?: string
  entity?: string
  id?: string
  parent?: string
  singleton?: boolean
  currentUser?: boolean
  references?: Record<string, StatedReference | false>
  fields?: Record<string, FieldRole | false>
  action?: Action
  input?: string
  item?: string
  items?: string
  total?: string
  set?: JsonObject
  where?: JsonObject
}

const TEXT_KEYS = ['collection', 'entity', 'id', 'parent', 'input', 'item', 'items', 'total']
export const EXTENSION_KEYS = [
  ...TEXT_KEYS,
  ...['singleton', 'currentUser', 'references', 'fields', 'action', 'set', 'where'],
]

/** Throws for a mistake in an operation's `x-resource`. `below` is a pointer inside it. */
export function failAt(node: OperationNode, text: string, below = ''): never {
  const holder = EXTENSION in node.value ? node : node.pathItem
  const location = locate(node.spec, `${holder.pointer}/${EXTENSION}${below}`)
  throw new SpecmockError('INVALID_SPEC', text, location)
}

function readObject(fields: Fields, key: string): JsonObject | undefined {
  const value = fields.value[key]
  return value === undefined || isObject(value) ? value : fields.expect(key, 'an object')
}

/** An object whose keys are the names of an item's fields. */
function byField<T>(
  holder: Fields,
  key: string,
  read: (fields: Fields, name: string) => T,
): Record<string, T | false> | undefined {
  const written = readObject(holder, key)
  if (!written) return undefined
  const fields = new Fields(written, `/${key}`, holder.reporter, key, Object.keys(written))
  return mapValues(written, (value, name) => (value === false ? false : read(fields, name)))
}

function readReference({ value, pointer, reporter }: Fields, name: string): StatedReference {
  const written = value[name]
  if (typeof written === 'string') return { collection: written }
  const keys = ['collection', 'by', 'currentUser']
  const fields = new Fields(written, `${pointer}/${name}`, reporter, 'a reference', keys)
  return {
    collection: fields.text('collection') ?? fields.expect('collection', "a collection's path"),
    by: fields.text('by'),
    currentUser: fields.flag('currentUser'),
  }
}

/** The operation's `x-resource`, or else its path item's. Keys that are not set are left out. */
export function readExtension(node: OperationNode): ResourceExtension | false | undefined {
  const { value: written } = follow(
    node.spec,
    node.value[EXTENSION] ?? node.pathItem.value[EXTENSION],
  )
  if (written === false) return false
  if (!written) return undefined
  const fail = (pointer: string, text: string): never => failAt(node, text, pointer)
  const fields = new Fields(asObject(written), '', { fail, warn: fail }, EXTENSION, EXTENSION_KEYS)
  const extension = {
    ...Object.fromEntries(TEXT_KEYS.map((key) => [key, asString(fields.value[key])])),
    singleton: fields.flag('singleton'),
    currentUser: fields.flag('currentUser'),
    references: byField(fields, 'references', readReference),
    fields: byField(fields, 'fields', (roles, name) => roles.word(name, FIELD_ROLES)),
    action: fields.word('action', ACTIONS),
    set: readObject(fields, 'set'),
    where: readObject(fields, 'where'),
  }
  return Object.fromEntries(Object.entries(extension).filter(([, value]) => value !== undefined))
}

/** `data.rows` as keys. The empty text stands for the whole body. */
export const splitDotted = (dotted: string): string[] => (dotted === '' ? [] : dotted.split('.'))
