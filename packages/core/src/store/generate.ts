import { hash, Random } from '../data/random.ts'
import type { PathValue } from '../data/run.ts'
import { xCountRange } from '../data/x-count.ts'
import { valueAt, withValueAt } from '../json/pointer.ts'
import { toText } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { asList, clone, isPlain } from '../json/values.ts'
import { responseOf } from '../model/routes.ts'
import type { Binding } from '../model/types.ts'
import { pathValuesOf } from '../response/data-config.ts'
import { firstBranch, isNumeric } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { lastWordOf, parameterNames, templateOf } from '../spec/path-template.ts'
import type { StoreContext } from './state.ts'
import type { Table } from './table.ts'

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
function parameterValues(template: string, values: readonly string[]): PathValue[] {
  const names = parameterNames(template)
  const named = values.map((value, index) => [names[names.length - values.length + index], value])
  return pathValuesOf(template, Object.fromEntries(named))
}

export function generateObjectFor(
  { generator }: StoreContext,
  table: Table,
  shape: Shape,
  { seed, index }: { seed: number; index: number },
): JsonObject {
  const { path } = table.entity.home
  const value = generator.generate(shape, {
    seed,
    subject: lastWordOf(path),
    pathValues: parameterValues(path, table.scope),
    item: { index, listSeed: table.seed },
  })
  // An example is returned as it stands in the spec.
  return isPlain(value) ? { ...value } : {}
}

/** A key that no row has. Integers count up from 1, or from the schema's example. */
function unusedKey({ generator }: StoreContext, table: Table, generated: unknown): unknown {
  const { keyShape, key } = table.entity
  const index = table.made - 1
  const hasExample = (keyShape.get('example') ?? keyShape.get('examples')) !== undefined
  const next = Math.floor(table.highestId) + 1
  const counts = isNumeric(firstBranch(keyShape)) && !(table.highestId === 0 && hasExample)
  if (counts && isValid(keyShape, next)) return next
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
  if (own !== undefined && own !== null && !table.rows.has(toText(own))) return item
  table.made++
  return withValueAt(item, key, unusedKey(context, table, own))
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
    item = generateObjectFor(context, table, shape, { seed: hash(table.seed, index), index })
    item = withValueAt(item, key, unusedKey(context, table, valueAt(item, key)))
    if (!table.rows.has(table.keyOf(item))) break
  }
  return item
}

/** The items that an operation answers with where there is no store. */
export function itemsFromSpec(
  { dataConfig, generator }: StoreContext,
  { route, location }: Binding,
  values: readonly string[],
): JsonObject[] {
  const response = responseOf(route.node)
  if (!response || !location) return []
  const { examples = true, size = 'typical' } = dataConfig.options
  const template = templateOf(route.node)
  const usesExample = examples && size === 'typical' && response.example !== undefined
  const body = usesExample
    ? clone(response.example)
    : generator.generate(response.shape, {
        seed: hash(dataConfig.seed, [template, ...values].join('\n')),
        subject: lastWordOf(template),
        pathValues: parameterValues(template, values),
      })
  const members = asList(valueAt(body, location.keys))
  return members.map((member) => valueAt(member, location.inMember ?? [])).filter(isPlain)
}

function firstItems(context: StoreContext, table: Table, length: number): JsonObject[] {
  const { seedFrom, list, isSingleton } = table.entity
  if (!seedFrom) return []
  const { totalItems } = context.dataConfig.options
  const response = responseOf(seedFrom.route.node)
  if (seedFrom.action === 'list') {
    const isCounted = totalItems !== undefined || list?.get('x-count') !== undefined
    return isCounted || length === 0 ? [] : itemsFromSpec(context, seedFrom, table.scope)
  }
  const hasNoKeyInPath = isSingleton || seedFrom.subject === 'currentUser'
  const isUseful = hasNoKeyInPath || (length > 0 && response?.example !== undefined)
  return isUseful ? itemsFromSpec(context, seedFrom, table.scope) : []
}

/** Gives a new table its first rows. */
export function fillTable(context: StoreContext, table: Table): void {
  const { entity } = table
  const length = entity.isSingleton ? 1 : initialLength(context, table)
  const items = firstItems(context, table, length)
  for (const item of items) table.insert(withUnusedKey(context, table, item), 'generated')
  // Items that are generated later vary the schema's examples, and do not repeat them.
  table.made = Math.max(table.made, items.length)
  if (items.length > 0 && entity.seedFrom?.action === 'list') return
  for (let count = items.length; count < length; count++) {
    table.insert(generateItem(context, table), 'generated')
  }
}
