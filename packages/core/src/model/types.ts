import type { JsonObject } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Action, FieldRole } from './extension.ts'
import type { EntityFields } from './fields.ts'
import type { ItemLocation } from './locate.ts'
import type { Resource } from './resources.ts'
import type { Route } from './routes.ts'

/**
 * How the model knows a thing.
 *
 * - `stated`: by `x-resource`.
 * - `declared`: by the spec, as with one schema in two places, or `customerId` beside /customers.
 * - `guessed`: by a likeness. A guess chooses generated values, and never deletes or overwrites.
 */
export type Evidence = 'stated' | 'declared' | 'guessed'

/** A kind of item. Its items are stored once, however many paths show them. */
export interface Entity {
  /** The generic path of its home. Snapshots name it by this. */
  id: string
  /** The collection with the fewest path parameters. Each set of their values has its own table. */
  home: Collection
  collections: Collection[]
  /** The schema in which items are stored. */
  shape: Shape
  /** The schema from which the first items are generated. */
  seedShape: Shape
  /** Where the spec answers with the first items, because they are not generated from a schema. */
  seedFrom?: Binding
  /** The `x-count` of its list is on this shape. */
  list?: Shape
  key: string[]
  keyShape: Shape
  /** The fields of all its schemas. */
  fields: EntityFields
  /** The schemas under which requests send its fields. They too say what is `writeOnly`. */
  inputs: Shape[]
  /** The id of an entity that it only looks like. Older snapshots have one table for both. */
  lookalikeId?: string
  /** Fields that the store needs and that no response has. */
  hiddenFields: Set<string>
  /** Names by which fields refer to it, such as `pet`. */
  nouns: Set<string>
  /** One step for each value that selects a table. Entities with the same steps share values. */
  scope: string[]
  references: Reference[]
  /** The references of any entity to this one. */
  referrers: Reference[]
  children: Children[]
  roles: Map<string, FieldRole>
  isSingleton: boolean
  isUntyped: boolean
  /** Whether any key in a path gives an item, as nothing lists or creates them. */
  hasEveryKey: boolean
  /**
   * False while nothing relates to it. Its operations then stay stateless until code writes to it.
   */
  isActive: boolean
}

/** A path that shows some or all of an entity's items. */
export interface Collection {
  path: string
  entity: Entity
  /** The field that the parameter of its item routes stands for. */
  key: string[]
  /** The collection whose item the path's last parameter names. */
  parent?: Collection
  /** How items belong to that parameter, or to the current user. The home has none. */
  link?: Link
  /** That its items are those of the home. */
  evidence: Evidence
  /**
   * Whether it may be a selection of items that also exist without it, as /cart/products is of
   * /products. An item can then leave it without being deleted.
   */
  isSelection?: boolean
  resource?: Resource
}

export interface Link {
  /** On the item; or, with `isOnParent`, the parent's list of such items. */
  field: string
  /** Absent where the parent is no entity, so that the field holds just the parameter's value. */
  reference?: Reference
  isOnParent?: boolean
  isToCurrentUser?: boolean
}

/** A field whose value names another item: by a key, or as an embedded copy. */
export interface Reference {
  source: Entity
  /** Lists on the way are entered. */
  keys: string[]
  target: Entity
  /** The target's field that the value holds. */
  by: string[]
  evidence: Evidence
  /** What the field is called without `Id`. `ownerId` and `owner` have it in common. */
  noun: string
  isList: boolean
  /** Whether it is shown as the target's URL. It is stored as the key all the same. */
  isUrl: boolean
  /** Whether a new item gets the current user here. */
  isOwner: boolean
  /** Whether the item is deleted with its target, even where the field could be cleared. */
  isToParent: boolean
  /** Fields beside it that repeat one of the target's, as `ownerName` does `name`. */
  copies: [field: string, ofTarget: string][]
}

/** A field that lists or counts the items which belong to this one. It is worked out when read. */
export interface Children {
  field: string
  entity: Entity
  /** The children's reference to the item. Without one, they have a table under the item. */
  reference?: Reference
  isCount: boolean
  /** That the field's members are those children. */
  evidence: Evidence
}

/** What one operation does to the store. */
export interface Binding {
  route: Route
  collection: Collection
  action: Action
  /** Which item is meant. Absent for a list, a create and a log-in. */
  subject?: 'path' | 'body' | 'currentUser' | 'singleton'
  /** Absent where the response holds no item. */
  location?: ItemLocation
  /** Where the operation reads or writes only this field of the item. */
  field?: string
  /** Whether `location` is that of the field's value, and not of the whole item. */
  showsField?: boolean
  /** Values that it gives the item. */
  set?: JsonObject
  /** For an action: the flag that it turns round. */
  toggle?: string
  /** For a list: values that its items have. */
  where?: JsonObject
  /** Absent where the path has the collection's parameters, and then at most the item's key. */
  parameters?: BoundParameters
}

/** What the parameters of a path stand for, by their positions in it. */
export interface BoundParameters {
  ofCollection: number[]
  key?: number
  /** A new item gets these values, and the items of a list have them. */
  fields: [field: string, position: number][]
}

export interface Model {
  entities: Entity[]
  bindings: Map<OperationNode, Binding>
  /** For each write that has no binding, why not. */
  reasons: Map<OperationNode, string>
  /** The entities that have a current user: at most one for each spec. */
  users: Set<Entity>
}
