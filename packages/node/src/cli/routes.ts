import type { MockApi } from '@specmock/core'
import { adapterOf, stringifyJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { loadApiForCommand } from './load-api.ts'
import { print, printTable } from './output.ts'

function routesOf(api: MockApi) {
  return adapterOf(api)
    .listRoutes()
    .map((route) => ({
      method: route.operation.method,
      path: route.operation.path,
      operationId: route.operation.operationId,
      basePaths: route.basePaths,
      conditions: route.conditionNames,
      store: route.storeAction,
      file: route.specName,
    }))
}

export function printRoutes(api: MockApi): void {
  const rows = routesOf(api).map((route) => {
    const count = route.conditions.length
    const notes: string[] = []
    if (count > 0) notes.push(`${count} ${count === 1 ? 'condition' : 'conditions'}`)
    if (route.store) notes.push(`store: ${route.store}`)
    const path = (route.basePaths[0] ?? '') + route.path
    return [route.method, path, route.operationId ?? '', notes.join(', ')]
  })
  printTable(rows)
}

export async function routes(config: Config, { json }: { json?: boolean }): Promise<void> {
  const api = await loadApiForCommand(config)
  if (json) print(stringifyJson(routesOf(api), 2))
  else printRoutes(api)
}
