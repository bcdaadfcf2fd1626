import { stringifyJson } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import type { Operation } from '../spec/operation.ts'
import type { Action, FieldRole } from './extension.ts'
import { OWN_KEY } from './singletons.ts'
import type { Binding, Entity, Evidence, Model } from './types.ts'

/** An entity as plain data, for people to read. */
export interface EntitySummary {
  /** Its home first. */
  collections: { path: string; evidence: Evidence; isSelection: boolean }[]
  /** Absent for a singleton. */
  key: string | undefined
  hasCurrentUser: boolean
  references: {
    field: string
    collection: string
    by: string
    isCurrentUser: boolean
    evidence: Evidence
  }[]
  /** Fields that list or count other items. */
  children: { field: string; collection: string; evidence: Evidence }[]
  fields: Record<string, FieldRole>
}

/** What an operation does in the store. It has either an action or a reason. */
interface OperationSummary {
  action?: Action
  collection?: string
  /** Such as `sets status to "canceled"`. */
  detail?: string
  /** Why a write stays stateless. */
  reason?: string
}

export interface ModelSummary {
  entities: EntitySummary[]
  operations: Map<Operation, OperationSummary>
}

function summariseEntity(entity: Entity, { users }: Model): EntitySummary {
  const { collections, key, references, children, roles, hiddenFields } = entity
  return {
    collections: collections.map(({ path, evidence, isSelection = false }) => ({
      path,
      evidence,
      isSelection,
    })),
    key: key === OWN_KEY ? undefined : key.join('.'),
    hasCurrentUser: users.has(entity),
    references: references
      .filter(({ keys }) => !hiddenFields.has(keys[0] ?? ''))
      .map(({ keys, target, by, isOwner, evidence }) => ({
        field: keys.join('.'),
        collection: target.home.path,
        by: by.join('.'),
        isCurrentUser: isOwner,
        evidence,
      })),
    children: children.map(({ field, entity, evidence }) => ({
      field,
      collection: entity.home.path,
      evidence,
    })),
    fields: Object.fromEntries(roles),
  }
}

function describeDetail({ subject, field, set, toggle, where }: Binding): string | undefined {
  const values = (object: JsonObject, verb: string): string =>
    Object.entries(object)
      .map(([name, value]) => `${name} ${verb} ${stringifyJson(value)}`)
      .join(' and ')
  if (set) return `sets ${values(set, 'to')}`
  if (where) return `where ${values(where, 'is')}`
  if (toggle) return `toggles ${toggle}`
  if (field) return `only ${field}`
  return subject === 'currentUser' ? 'the current user' : undefined
}

export function summariseModel(model: Model): ModelSummary {
  const operations = new Map<Operation, OperationSummary>()
  for (const [{ operation }, reason] of model.reasons) operations.set(operation, { reason })
  for (const [{ operation }, binding] of model.bindings) {
    const { action, collection } = binding
    const { home, isActive } = collection.entity
    if (!isActive) continue
    operations.set(operation, { action, collection: home.path, detail: describeDetail(binding) })
  }
  const active = model.entities.filter(({ isActive }) => isActive)
  return { entities: active.map((entity) => summariseEntity(entity, model)), operations }
}
