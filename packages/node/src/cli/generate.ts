import { existsSync } from 'node:fs'
import { SpecmockError } from '@specmock/core'
import { getAdapter, stringifyJson } from '@specmock/core/internal'
import type { Config } from './config.ts'
import { loadApiForCommand } from './load-api.ts'
import { writeOutput } from './output.ts'

export async function generate(
  config: Config,
  { output, force }: { output?: string; force?: boolean },
): Promise<void> {
  // The file is meant to be edited, so it may hold somebody's work.
  if (output && existsSync(output) && !force) {
    const text = 'This file exists. Choose another name, or pass --force to replace it.'
    throw new SpecmockError('INVALID_OPTION', text, { file: output })
  }
  const api = await loadApiForCommand({ ...config, fixtures: [] })

  const routes: object[] = []
  for (const route of getAdapter(api).listRoutes()) {
    const { statusCode, headers, body } = await route.mockResponse()
    // Binary data has no JSON form. It is left out, and the route then gets the spec's body.
    routes.push({
      request: { method: route.operation.method, path: route.template },
      responses: [{ statusCode, headers, body: ArrayBuffer.isView(body) ? undefined : body }],
    })
  }
  writeOutput(`${stringifyJson({ routes }, 2)}\n`, output)
}
