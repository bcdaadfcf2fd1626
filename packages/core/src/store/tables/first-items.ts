import { hash } from '../../data/engine/random.ts'
import { valueAt } from '../../json/pointer.ts'
import type { JsonObject } from '../../json/values.ts'
import { asList, clone, isPlain } from '../../json/values.ts'
import { getResponseSchema } from '../../model/routes.ts'
import type { Binding } from '../../model/types.ts'
import { lastWordOf, templateOf } from '../../spec/path-template.ts'
import { refit } from '../fit/refit.ts'
import type { StoreContext } from '../state.ts'
import { generateItem, initialLength, parameterValues, withUnusedKey } from './generate.ts'
import type { Table } from './table.ts'

/** The items that an operation answers with where there is no store. */
export function itemsFromSpec(
  { dataConfig, generator }: StoreContext,
  { route, location }: Binding,
  values: readonly string[],
): JsonObject[] {
  const response = getResponseSchema(route.node)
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
  const response = getResponseSchema(seedFrom.route.node)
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
  for (const item of items)
    table.insert(withUnusedKey(context, table, refit(context, table, item).item), 'generated')
  // Items that are generated later vary the schema's examples, and do not repeat them.
  table.made = Math.max(table.made, items.length)
  if (items.length > 0 && entity.seedFrom?.action === 'list') return
  for (let count = items.length; count < length; count++) {
    table.insert(generateItem(context, table), 'generated')
  }
}
