import { setupMockServer } from '@specmock/node'

const spec = (name) => new URL(name, import.meta.url)
const { api, server } = await setupMockServer(spec('payments.yaml'), {
  overlays: [spec('payments.overlay.yaml')],
})
// MSW 2 reads the first name and MSW 3 the second. Either way, nothing leaves this process.
server.listen({ onUnhandledRequest: 'error', onUnhandledFrame: 'error' })

const requests = [
  ['POST', '/payments', { amount: 4200, currency: 'USD', card: { number: '4000000000000002' } }],
  ['POST', '/payments', { amount: 250000, currency: 'EUR', tags: ['first-order'] }],
  ['GET', '/payments/missing_1'],
  ['GET', '/payments/pay_42'],
]

for (const [method, path, data] of requests) {
  const url = `https://pay.example.com/v1${path}`
  const body = JSON.stringify(data)
  const response = await fetch(url, {
    method,
    body,
    headers: { 'content-type': 'application/json' },
  })
  const { source, name } = api.calls().at(-1).answeredBy
  const answerer =
    source === 'rule' ? `the condition "${name}"` : `${source} data, as no condition held`
  console.log(`→ ${method} ${url} ${body ?? ''}`)
  console.log(`  answered by ${answerer}`)
  console.log(`← ${response.status} ${JSON.stringify(await response.json(), null, 2)}\n`)
}
server.close()
