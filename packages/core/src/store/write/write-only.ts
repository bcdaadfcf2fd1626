import type { JsonObject } from '../../json/values.ts'
import { isPlain, remember } from '../../json/values.ts'
import { findListVariant, listVariants } from '../../model/fields.ts'
import { SECRET_NAME } from '../../model/main-item.ts'
import type { Entity } from '../../model/types.ts'
import { hasFlag } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Row } from '../tables/table.ts'

// A value that any schema of an entity calls `writeOnly` is taken out before it is stored, so no
// response and no snapshot can have it.

const isFlagged = (shape: Shape): boolean =>
  hasFlag(shape, 'writeOnly') || hasFlag(findListVariant(shape)?.item() ?? shape, 'writeOnly')

/** The variants of some schemas, and those of their members where they are lists. */
function listHolders(shapes: readonly Shape[]): Shape[] {
  const found = new Set(shapes.flatMap((shape) => listVariants(shape)))
  // A set's iterator also visits what is added meanwhile, and so lists of lists.
  for (const shape of found) {
    if (shape.type !== 'array') continue
    for (const member of listVariants(shape.item())) found.add(member)
  }
  return [...found].filter(({ parts }) => parts.length > 0)
}

/** All schemas that describe one position in an item. */
class Position {
  private readonly shown: Shape[]
  private readonly all: Shape[]
  private readonly inner = new Map<string, Position | 'writeOnly'>()

  constructor(shown: readonly Shape[], sent: readonly Shape[]) {
    this.shown = listHolders(shown)
    this.all = [...this.shown, ...listHolders(sent)]
  }

  private isShown(name: string): boolean {
    return this.shown.some((holder) => holder.declares(name) && !isFlagged(holder.property(name)))
  }

  private describe(name: string): Position | 'writeOnly' {
    const properties = this.all.map((holder) => holder.property(name))
    const flagged = properties.filter(isFlagged)
    const isSecret =
      SECRET_NAME.test(name) || flagged.some((each) => each.get('format') === 'password')
    // A response may declare the field itself, or `product` for a `productId`.
    const isReadBack = this.isShown(name) || this.isShown(name.replace(/_?I[Dd]$|_id$/, ''))
    if (flagged.length > 0 && (isSecret || !isReadBack)) return 'writeOnly'
    const count = this.shown.length
    return new Position(properties.slice(0, count), properties.slice(count))
  }

  /** Only declared names are remembered, as a request can have any. */
  enter(name: string): Position | 'writeOnly' {
    const isDeclared = this.inner.has(name) || this.all.some((holder) => holder.declares(name))
    return isDeclared ? remember(this.inner, name, () => this.describe(name)) : this.describe(name)
  }

  strip(value: unknown): unknown {
    if (this.all.length === 0) return value
    if (Array.isArray(value)) return value.map((member) => this.strip(member))
    if (!isPlain(value)) return value
    const entries = Object.entries(value).flatMap(([name, each]) => {
      const position = this.enter(name)
      return position === 'writeOnly' ? [] : [[name, position.strip(each)]]
    })
    return Object.fromEntries(entries)
  }
}

const roots = new WeakMap<Entity, Position>()

const findRoot = (entity: Entity): Position =>
  remember(roots, entity, () => new Position(entity.fields.views, entity.inputs))

export const isWriteOnly = (entity: Entity, name: string): boolean =>
  findRoot(entity).enter(name) === 'writeOnly'

/** A copy of an item's fields without `writeOnly` values, at any depth. The key always stays. */
export function withoutWriteOnly(entity: Entity, fields: JsonObject): JsonObject {
  const stripped = findRoot(entity).strip(fields) as JsonObject
  const [key = ''] = entity.key
  const hasLostKey = Object.hasOwn(fields, key) && !Object.hasOwn(stripped, key)
  return hasLostKey ? { ...stripped, [key]: fields[key] } : stripped
}

/** A handler may want to check the password that a test has seeded. */
export function keepWriteOnly(entity: Entity, row: Row, fields: JsonObject): void {
  const found = Object.entries(fields).filter(([name]) => isWriteOnly(entity, name))
  if (found.length > 0) row.writeOnly = { ...row.writeOnly, ...Object.fromEntries(found) }
}
