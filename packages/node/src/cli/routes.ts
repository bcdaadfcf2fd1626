import type { MockApi } from '@specmock/core'
import { type EntitySummary, getAdapter, stringifyJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { loadApiForCommand } from './load-api.ts'
import { print, printTable } from './output.ts'

async function routesOf(api: MockApi) {
  const adapter = getAdapter(api)
  const model = await adapter.describeStore()
  return adapter.listRoutes().map((route) => {
    const { action, collection, detail, reason } = model?.operations.get(route.operation) ?? {}
    return {
      method: route.operation.method,
      path: route.operation.path,
      operationId: route.operation.operationId,
      basePaths: route.basePaths,
      conditions: route.conditionNames,
      passthrough: route.isRealByOption || undefined,
      store: action,
      collection,
      detail,
      stateless: reason,
      file: route.specName,
    }
  })
}

export async function printRoutes(api: MockApi): Promise<void> {
  const rows = (await routesOf(api)).map((route) => {
    const count = route.conditions.length
    const notes: string[] = []
    if (route.passthrough) notes.push('passthrough')
    if (count > 0) notes.push(`${count} ${count === 1 ? 'condition' : 'conditions'}`)
    if (route.store) notes.push(`store: ${route.store} ${route.collection}`)
    if (route.detail) notes.push(route.detail)
    if (route.stateless) notes.push(`stateless: ${route.stateless}`)
    const path = (route.basePaths[0] ?? '') + route.path
    return [route.method, path, route.operationId ?? '', notes.join(', ')]
  })
  printTable(rows)
}

const ROLE_TEXTS = {
  created: 'is the time of creation',
  updated: 'is the time of the last edit',
  ended: 'is empty in a new item',
  count: 'starts at 0',
  slug: 'follows the title',
  status: 'starts at its first status',
}

function describeEntity(entity: EntitySummary): string {
  const { collections, key, hasCurrentUser, references, children, fields } = entity
  const home = collections[0]?.path
  const lines = [
    ...(hasCurrentUser ? ['one of these is the current user'] : []),
    ...(collections[0]?.isSelection ? ['this path has a selection of them'] : []),
    ...collections.slice(1).map(({ path, evidence, isSelection }) => {
      return `${isSelection ? 'a selection is' : 'also'} at ${path} (${evidence})`
    }),
    ...references.map(({ field, collection, by, isCurrentUser, evidence }) => {
      const atFirst = isCurrentUser ? ', at first the current user' : ''
      return `${field} refers to ${collection} by ${by}${atFirst} (${evidence})`
    }),
    ...children.map(
      ({ field, collection, evidence }) =>
        `${field} is worked out from ${collection} (${evidence})`,
    ),
    ...Object.entries(fields).map(([field, role]) => `${field} ${ROLE_TEXTS[role]}`),
  ]
  const title = key === undefined ? `${home}, one item` : `${home}, by ${key}`
  return [title, ...lines.map((line) => `  ${line}`)].join('\n')
}

export async function routes(config: Config, { json }: { json?: boolean }): Promise<void> {
  const api = await loadApiForCommand(config)
  if (json) return print(stringifyJson(await routesOf(api), 2))
  await printRoutes(api)
  const { entities = [] } = (await getAdapter(api).describeStore()) ?? {}
  if (entities.length > 0) print(['\nThe store holds:', ...entities.map(describeEntity)].join('\n'))
}
