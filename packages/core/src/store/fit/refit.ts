import { hash } from '../../data/engine/random.ts'
import type { JsonObject } from '../../json/values.ts'
import { getOwn, setOwn } from '../../json/values.ts'
import { chooseVariant } from '../../model/fields.ts'
import { hasFlag } from '../../schema/branches.ts'
import type { StoreContext } from '../state.ts'
import { generateInShape } from '../tables/generate.ts'
import { referencePaths } from '../tables/pointers.ts'
import type { Table } from '../tables/table.ts'
import { withoutWriteOnly } from '../write/write-only.ts'
import { conform, generateByPosition } from './conform.ts'

function countLeaves(value: unknown): number {
  if (typeof value !== 'object' || value === null)
    return Number(value !== undefined && value !== null)
  return Object.values(value).reduce<number>((sum, each) => sum + countLeaves(each), 0)
}

/** An example or an older item under today's schema, and the fields whose values it cannot keep. */
export function refit(
  context: StoreContext,
  table: Table,
  written: JsonObject,
  givenFields: readonly string[] = [],
): { item: JsonObject; lost: string[] } {
  const { entity } = table
  const saved = withoutWriteOnly(entity, written)
  const variant = chooseVariant(entity.shape, saved)
  const seed = hash(table.seed, table.readKey(saved))
  const generate = generateByPosition(context.generator, seed)
  const options = { generate, skipped: referencePaths(entity), purpose: 'keep' } as const
  const item = { ...saved }
  const lost: string[] = []
  let generated: JsonObject | undefined
  // A schema that was made from examples only describes them.
  for (const name of entity.isUntyped ? [] : variant.propertyNames) {
    const isListed = entity.children.some(({ field, isCount }) => field === name && !isCount)
    if (isListed || hasFlag(variant.declaredProperty(name), 'writeOnly')) continue
    const value = getOwn(saved, name)
    const property = variant.declaredProperty(name)
    let fitted = conform(
      value,
      property,
      { name },
      { ...options, keepsLength: givenFields.includes(name) },
    )
    if (countLeaves(fitted) < countLeaves(value)) lost.push(name)
    if (fitted === undefined && variant.required.has(name)) {
      generated ??= generateInShape(context, table, variant, { seed, index: 1 })
      fitted = getOwn(generated, name)
    }
    if (fitted === undefined) delete item[name]
    else setOwn(item, name, fitted)
  }
  return { item, lost }
}
