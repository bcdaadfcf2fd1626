import { readFileSync } from 'node:fs'
import { createMockServer } from '@scalar/mock-server'
import { http } from 'msw'

export async function handlers(file) {
  const app = await createMockServer({
    document: JSON.parse(readFileSync(file, 'utf8')),
    validateRequest: false,
  })
  return [http.all('*', ({ request }) => app.fetch(request))]
}
