import { existsSync } from 'node:fs'
import { SpecmockError } from '@specmock/core'
import { adapterOf, stringifyJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { openApi } from './open.ts'
import { emit } from './output.ts'

export async function generate(
  config: Config,
  { output, force }: { output?: string; force?: boolean },
): Promise<void> {
  // The file is meant to be edited, so it may hold somebody's work.
  if (output && existsSync(output) && !force)
    throw new SpecmockError(
      'INVALID_OPTION',
      'This file exists. Choose another name, or pass --force to replace it.',
      {
        file: output,
      },
    )
  const api = await openApi({ ...config, fixtures: [] })

  const routes: object[] = []
  for (const route of adapterOf(api).listRoutes()) {
    const { statusCode, headers, body } = await route.mockResponse()
    // A file has no JSON form; a route without a body gets the spec's.
    routes.push({
      request: { method: route.operation.method, path: route.template },
      responses: [{ statusCode, headers, body: ArrayBuffer.isView(body) ? undefined : body }],
    })
  }
  await emit(`${stringifyJson({ routes }, 2)}\n`, output)
}
