import { readFileSync } from 'node:fs'
import { http } from 'msw'

/** The least that any tool has to do: parse the spec, and answer from one hand-written handler. */
export function handlers(
  file,
  { url, body = '{}', method = 'get', headers = { 'content-type': 'application/json' } },
) {
  globalThis.spec = JSON.parse(readFileSync(file, 'utf8'))
  return [
    http[method](url, async ({ request }) => {
      if (method === 'post') await request.json()
      return new Response(body, { headers })
    }),
  ]
}
