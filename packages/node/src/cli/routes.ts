import type { MockApi } from '@specmock/core'
import { adapterOf, stringifyJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { openApi } from './open.ts'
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
  printTable(
    routesOf(api).map(
      ({
        method,
        path,
        operationId = '',
        basePaths: [base = ''],
        conditions: { length },
        store,
      }) => {
        const notes = [
          length > 0 && `${length} ${length === 1 ? 'condition' : 'conditions'}`,
          store && `store: ${store}`,
        ]
        return [method, base + path, operationId, notes.filter(Boolean).join(', ')]
      },
    ),
  )
}

export async function routes(config: Config, { json }: { json?: boolean }): Promise<void> {
  const api = await openApi(config)
  if (json) print(stringifyJson(routesOf(api), 2))
  else printRoutes(api)
}
