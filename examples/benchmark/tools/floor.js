import { readFileSync } from 'node:fs'
import { http } from 'msw'

async function parse(file) {
  const text = readFileSync(file, 'utf8')
  return file.endsWith('.yaml') ? (await import('js-yaml')).load(text) : JSON.parse(text)
}

/** The least that any tool has to do: parse the spec, and answer from one hand-written handler. */
export async function handlers(
  file,
  { url, body = '{}', method = 'get', headers = { 'content-type': 'application/json' } },
) {
  globalThis.spec = await parse(file)
  return [
    http[method](url, async ({ request }) => {
      if (method === 'post') await request.json()
      return new Response(body, { headers })
    }),
  ]
}
