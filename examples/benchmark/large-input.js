// One large input in a new process. Prints the milliseconds, the peak memory and the outcome.
import { createMockApi, loadSpec } from '@specmock/core'

const { kind, bytes } = JSON.parse(process.argv[2])
const HEAD = 'openapi: 3.1.0\ninfo: { title: Large, version: "1" }\n'
const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('')

function schemas() {
  const schema = (index) => `  S${index}:
    type: object
    properties:
      id: { type: integer }
      name:
        type: string
        description: The name of thing ${index}
`
  return `${HEAD}x-schemas:\n${times(bytes / schema(100_000).length, schema)}`
}

function aliases(value) {
  const list = JSON.stringify(Array(Math.round(10_000 / JSON.stringify(value).length)).fill(value))
  return `${HEAD}x-list: &list ${list}\nx-all:\n${times(bytes / list.length, () => '- *list\n')}`
}

async function posting(stateful) {
  const lines = {
    type: 'array',
    items: { required: ['a'], properties: { a: { type: 'integer' } } },
  }
  const order = { properties: { id: { type: 'integer' }, lines } }
  const json = (schema) => ({ content: { 'application/json': { schema } } })
  const paths = {
    '/orders': { post: { requestBody: json(order), responses: { 201: json(order) } } },
    '/orders/{id}': { get: { responses: { 200: json(order) } } },
  }
  const api = createMockApi(await loadSpec({ openapi: '3.1.0', paths }), {
    log: 'silent',
    stateful,
  })
  const headers = { 'content-type': 'application/json' }
  const post = (count) => {
    const body = `{"lines":[${'{"a":1},'.repeat(count)}{"a":1}]}`
    return api.fetch('/orders', { method: 'POST', headers, body })
  }
  await post(1)
  return async () => `${(await post(bytes / 8)).status}`
}

const loading = (text) => () =>
  loadSpec(text).then(
    () => 'loaded',
    (error) => error.code,
  )
const PREPARE = {
  yaml: () => loading(schemas()),
  aliases: () => loading(aliases({ type: 'string', description: 'The name of a thing' })),
  tinyAliases: () => loading(aliases({})),
  body: () => posting(false),
  storedBody: () => posting(true),
}

const work = await PREPARE[kind]()
const start = performance.now()
const outcome = await work()
const ms = performance.now() - start
console.log(JSON.stringify({ ms, mb: process.resourceUsage().maxRSS / 1024, outcome }))
