import { hash, Random } from '../../data/engine/random.ts'
import type { PathValue } from '../../data/engine/run.ts'
import { xCountRange } from '../../data/engine/x-count.ts'
import { valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { asObject, isPlain } from '../../json/values.ts'
import { toPathValues } from '../../response/data-config.ts'
import { firstBranch, isNumeric } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { lastWordOf, parameterNames } from '../../spec/path-template.ts'
import type { StoreContext } from '../state.ts'
import { isMissingKey, type Table } from './table.ts'

const LENGTHS = { typical: 3, empty: 0, minimal: 1, maximal: 25 }
const MAX_KEY_ATTEMPTS = 20

/** How many items a table starts with. */
export function initialLength({ dataConfig }: StoreContext, { entity, seed }: Table): number {
  const { options, limits } = dataConfig
  const { size = 'typical', minItems = 0, maxItems = Infinity, totalItems } = options
  if (size === 'empty') return 0
  const usual = Math.min(maxItems, Math.max(minItems, LENGTHS[size]))
  const range = entity.list && xCountRange(entity.list, limits)
  if (!range) return Math.min(limits.count, totalItems ?? usual)
  return Math.max(new Random(seed).int(...range), size === 'maximal' ? usual : 0)
}

/** The last parameters of a template, with some values. */
export function parameterValues(template: string, values: readonly string[]): PathValue[] {
  const names = parameterNames(template)
  const named = values.map((value, index) => [names[names.length - values.length + index], value])
  return toPathValues(template, Object.fromEntries(named))
}

export function generateInShape(
  { generator }: StoreContext,
  table: Table,
  shape: Shape,
  { seed, index }: { seed: number; index: number },
): JsonObject {
  const { path } = table.entity.home
  const target = {
    seed,
    subject: lastWordOf(path),
    pathValues: parameterValues(path, table.scope),
    item: { index, listSeed: table.seed },
  }
  const value = generator.generate(shape, target)
  // A schema's example may be no object at all.
  return asObject(
    isPlain(value) ? value : generator.generate(shape, { ...target, ignoresExamples: true }),
  )
}

/** A key that no row has. Integers count up from 1, or from the schema's example. */
function chooseUnusedKey({ generator }: StoreContext, table: Table, generated: unknown): unknown {
  const { keyShape, key } = table.entity
  const index = table.made - 1
  const hasExample = (keyShape.get('example') ?? keyShape.get('examples')) !== undefined
  const next = Math.floor(table.highestId) + 1
  const counts = isNumeric(firstBranch(keyShape)) && !(table.highestId === 0 && hasExample)
  if (counts && isValid(keyShape, next) && !table.rows.has(String(next))) return next
  const isFree = generated !== undefined && generated !== null && !table.rows.has(toText(generated))
  if (isFree) return generated
  const numbered = typeof generated === 'string' ? `${generated}-${index + 1}` : undefined
  if (numbered && isValid(keyShape, numbered)) return numbered
  return generator.generate(firstBranch(keyShape), {
    seed: hash(table.seed, index),
    name: key.at(-1),
    item: { index, listSeed: table.seed },
    ignoresExamples: true,
  })
}

/** `item` with an unused key, unless its own is. */
export function withUnusedKey(context: StoreContext, table: Table, item: JsonObject): JsonObject {
  const { key } = table.entity
  const own = valueAt(item, key)
  if (!isMissingKey(own) && !table.rows.has(toText(own))) return item
  table.made++
  const drawn = chooseUnusedKey(context, table, isMissingKey(own) ? undefined : own)
  let unused = drawn
  // Where the schema allows few keys, one that breaks it is better than overwriting an item.
  for (let number = 1; isMissingKey(unused) || table.rows.has(toText(unused)); number++) {
    unused = typeof drawn === 'string' ? `${drawn}-${number}` : number
  }
  return withValueAt(item, key, unused)
}

/** A new item with an unused key. Its references point nowhere yet. */
export function generateItem(
  context: StoreContext,
  table: Table,
  shape = table.entity.seedShape,
): JsonObject {
  const { key } = table.entity
  let item: JsonObject = {}
  for (let attempt = 0; attempt < MAX_KEY_ATTEMPTS; attempt++) {
    const index = table.made++
    item = generateInShape(context, table, shape, { seed: hash(table.seed, index), index })
    item = withValueAt(item, key, chooseUnusedKey(context, table, valueAt(item, key)))
    if (!table.rows.has(table.readKey(item))) break
  }
  return item
}
