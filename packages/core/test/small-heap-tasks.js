// The process behind small-heap.js. Node runs core's TypeScript as it is.
import { createMockApi, loadSpec } from '../src/index.ts'

async function apiWith(operation, schemas) {
  const paths = { '/a': { post: operation } }
  const spec = await loadSpec({ openapi: '3.1.0', 'x-s': schemas, paths })
  return createMockApi(spec, { log: 'silent' })
}

/** Gives 'loaded', or the error's message. */
function load(source, options) {
  return loadSpec(source, options).then(
    () => 'loaded',
    (error) => error.message,
  )
}

/** Posts to an operation that takes and gives `schema`. Gives the status and the body's start. */
async function answer(schema, { schemas, body } = {}) {
  const content = { 'application/json': { schema } }
  const api = await apiWith({ requestBody: { content }, responses: { 200: { content } } }, schemas)
  const headers = { 'content-type': 'application/json' }
  const response = await api.fetch('/a', { method: 'POST', body, headers, duplex: 'half' })
  return `${response.status} ${(await response.text()).slice(0, 400)}`
}

function answerEndlessBody() {
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) })
  return answer({}, { body })
}

async function countKeptCalls(count, bytes) {
  const api = await apiWith({})
  for (let n = 0; n < count; n++) await api.fetch('/a', { method: 'POST', body: 'a'.repeat(bytes) })
  return api.calls().length
}

/** Validates a list of valid items and one wrong one. Gives where the violations are. */
async function listViolations(count) {
  const schema = { items: { properties: { a: { type: 'integer' } } } }
  const api = await apiWith({ requestBody: { content: { 'application/json': { schema } } } })
  const body = `[${'{"a":1},'.repeat(count)}{"a":"x"}]`
  const headers = { 'content-type': 'application/json' }
  const { errors } = await api.validateRequest('/a', { method: 'POST', body, headers })
  return errors.map(({ instancePath }) => instancePath)
}

const tasks = { listViolations, load, answer, answerEndlessBody, countKeptCalls }
process.on('message', async ({ task, args }) => process.send(await tasks[task](...args)))
