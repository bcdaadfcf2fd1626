import { readdirSync, readFileSync } from 'node:fs'
import { createMockApi, loadSpec } from '@specmock/core'
import { beforeAll, describe, expect, test } from 'vitest'
import { parse, parseDocument } from 'yaml'
import { send } from './send.js'

export const ORIGIN = 'https://api.test'
const folder = new URL('../scenarios/', import.meta.url)

function read(file) {
  const text = readFileSync(new URL(file, folder), 'utf8')
  const { options, cases } = parse(text)
  const document = parseDocument(text, { intAsBigInt: true })
  document.contents = document.get('spec')
  return { file, spec: String(document), options: { ...options, log: 'silent' }, cases }
}

function expectCase(expected, actual) {
  if (expected.fails) return expect(actual).toEqual({ failure: 'TypeError' })
  expect(actual.status).toBe(expected.status ?? 200)
  for (const [name, value] of Object.entries(expected.responseHeaders ?? {}))
    expect(actual.headers[name] ?? null).toBe(value)
  if ('body' in expected) expect(JSON.parse(actual.text)).toEqual(expected.body)
  if (expected.text) expect(actual.text).toMatch(new RegExp(expected.text))
}

/**
 * Runs the whole table through one transport, and through api.fetch beside it: both have to give
 * the expected response, and the same bytes. `start` takes a spec and options, and gives
 * `{ send, stop }`.
 */
export function describeScenarios(start) {
  describe.each(readdirSync(folder).map(read))('$file', ({ spec, options, cases }) => {
    let transport
    let api
    beforeAll(async () => {
      api = createMockApi(await loadSpec(spec), options)
      transport = await start(spec, options)
      return () => transport.stop()
    })

    // A case can need the state that those before it leave. They are sent first, once, so that a
    // test gives the same result alone or in any order.
    const results = []
    async function resultOf(index) {
      for (const scenario of cases.slice(results.length, index + 1)) {
        const direct = await send(scenario, ORIGIN, api.fetch)
        results.push({ direct, carried: await transport.send(scenario) })
      }
      return results[index]
    }

    test.each(cases)('$name', async (scenario) => {
      const { direct, carried } = await resultOf(cases.indexOf(scenario))
      expectCase(scenario, direct)
      expectCase(scenario, carried)
      expect(carried.text).toBe(direct.text)
    })
  })
}
