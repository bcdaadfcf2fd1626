// Runs a browser bundle in a new process, and prints the files that one kind of use loads.
import { registerHooks } from 'node:module'
import { fileURLToPath } from 'node:url'

const { entry, use } = JSON.parse(process.argv[2])
const MSW = `export const http = { all: () => ({}) };
  export const setupWorker = () => ({ start() {}, events: { on() {} } })`
const loaded = []
registerHooks({
  // msw is no part of the figures, and its browser build does not load in Node.
  resolve: (specifier, context, next) =>
    specifier.startsWith('msw')
      ? { url: `data:text/javascript,${MSW}`, shortCircuit: true }
      : next(specifier, context),
  load(url, context, next) {
    if (url.startsWith('file:')) loaded.push(fileURLToPath(url))
    return next(url, context)
  },
})

const text = { type: 'string' }
const properties = { id: { type: 'integer' }, name: text, email: text, city: text }
const json = (media) => ({ responses: { 200: { content: { 'application/json': media } } } })
const document = {
  openapi: '3.1.0',
  paths: {
    '/example': { get: json({ example: { id: 1 } }) },
    '/users/{id}': { get: json({ schema: { properties } }) },
    '/users': { get: json({ schema: { type: 'array', items: { properties } } }) },
    '/pattern': { get: json({ schema: { properties: { id: { pattern: '^x\\d$' } } } }) },
    '/iban': { get: json({ schema: { properties: { id: text, iban: text } } }) },
    '/song': { get: json({ schema: { title: 'Song', properties: { id: text, title: text } } }) },
  },
}

const { setupMockWorker } = await import(entry)
const { api } = await setupMockWorker(use.yaml ?? document, {
  log: 'silent',
  stateful: use.stateful,
})
for (const path of use.paths ?? []) {
  if (!(await api.fetch(path)).ok) throw new Error(`${path} failed`)
}
console.log(JSON.stringify(loaded))
