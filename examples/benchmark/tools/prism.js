import { readFileSync } from 'node:fs'
import prism from '@stoplight/prism-http'
import client from '@stoplight/prism-http/dist/client.js'
import { http } from 'msw'

const silent = new Proxy({}, { get: (_, name) => () => (name === 'child' ? silent : undefined) })

export async function handlers(file, { dynamic = false }) {
  const operations = await prism.getHttpOperationsFromSpec(JSON.parse(readFileSync(file, 'utf8')))
  const options = {
    logger: silent,
    mock: { dynamic },
    validateRequest: false,
    validateResponse: false,
    checkSecurity: false,
    errors: false,
  }
  const mock = client.createClientFromOperations(operations, options)
  return [
    http.all('*', async ({ request }) => {
      const input = {
        method: request.method.toLowerCase(),
        headers: { accept: request.headers.get('accept') ?? '*/*' },
      }
      const { status, data } = await mock.request(new URL(request.url).pathname, input)
      return Response.json(data ?? null, { status })
    }),
  ]
}
