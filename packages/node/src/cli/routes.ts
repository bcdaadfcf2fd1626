import type { MockApi } from '@specmock/core'
import { conditionsOf, mockOf, stringifyJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { openApi } from './open.ts'
import { print, printTable } from './output.ts'

function routesOf(api: MockApi) {
  const { catalog, bindings } = mockOf(api)
  return catalog.router.nodes.map((node) => {
    const { method, path, operationId } = node.operation
    const basePaths = [...new Set(catalog.router.serversOf(node).map((server) => server.basePath))]
    return {
      method,
      path,
      operationId,
      basePaths,
      conditions: conditionsOf(node).map(({ name }) => name),
      store: bindings.get(node)?.action,
      file: node.spec.name,
    }
  })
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
