import { readFileSync } from 'node:fs'
import { http } from 'msw'
import { OpenAPIBackend } from 'openapi-backend'

export async function handlers(file) {
  // Its quickest settings.
  const api = new OpenAPIBackend({
    definition: JSON.parse(readFileSync(file, 'utf8')),
    quick: true,
    validate: false,
  })
  api.register('notFound', () => new Response(null, { status: 404 }))
  api.register('notImplemented', ({ operation }) => {
    const { status, mock } = api.mockResponseForOperation(operation.operationId)
    return Response.json(mock ?? null, { status })
  })
  await api.init()
  return [
    http.all('*', ({ request }) =>
      api.handleRequest({
        method: request.method,
        path: new URL(request.url).pathname,
        headers: {},
      }),
    ),
  ]
}
