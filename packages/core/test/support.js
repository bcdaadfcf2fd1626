import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { createMockApi, loadSpec } from '../src/index.ts'

export const jsonOf = (schema, more) => ({ content: { 'application/json': { schema, ...more } } })

/** A whole document around operations, which are given by `'GET /path'`. */
export function documentOf(operations, more = {}) {
  const paths = {}
  for (const [route, operation] of Object.entries(operations)) {
    const [method, path] = route.split(' ')
    paths[path] = {
      ...paths[path],
      [method.toLowerCase()]: {
        operationId: route.replace(/\W/g, ''),
        responses: { 200: {} },
        ...operation,
      },
    }
  }
  return { openapi: '3.1.0', info: { title: 'Test', version: '1' }, paths, ...more }
}

/** A mock API, with its warnings in `logs`, and shorthands for calling it. */
export async function mock(document, options = {}) {
  const logs = []
  const api = createMockApi(await loadSpec(document, options), {
    log: (message, level) => level === 'warn' && logs.push(message),
    ...options,
  })
  const send = (method, url, body, headers) =>
    api.fetch(url, {
      method,
      body: JSON.stringify(body),
      headers: { ...(body !== undefined && { 'content-type': 'application/json' }), ...headers },
    })
  return {
    api,
    logs,
    send,
    get: async (url, headers) => (await send('GET', url, undefined, headers)).json(),
  }
}

export const logic = (...conditions) => ({
  'x-custom-logic': { type: 'conditionalResponse', conditions },
})
export const answering = (schema, more) => ({ responses: { 200: jsonOf(schema, more) } })
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

const ajv = addFormats(
  new Ajv({ strict: false, logger: false, multipleOfPrecision: 6, validateSchema: false }),
)

/** Ajv's errors for a value, as an independent judge. */
export function ajvErrors(schema, value) {
  const validate = ajv.compile(schema)
  ajv.removeSchema(schema)
  return validate(value)
    ? []
    : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`)
}

/** The error that a promise rejects with, or that a function throws. */
export const failureOf = (work) =>
  Promise.resolve()
    .then(() => (typeof work === 'function' ? work() : work))
    .then(
      () => undefined,
      (error) => error,
    )

/** The parameters of a property test, which the environment may vary. */
export const seeded = (numRuns) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1),
})
