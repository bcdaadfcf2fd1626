import { expect, test } from 'vitest'
import { mockWithConditions } from '../../test/documents.js'
import { failureOf } from '../../test/support.js'

const conditions = [
  { scenario: 'in', response: { statusCode: 201, setScenario: 'out' } },
  { response: { statusCode: 202, setScenario: 'in' } },
]
const open = (scenario = 'in') => mockWithConditions(conditions, {}, { scenario })

test('the scenarios are those that the rules name', async () => {
  expect((await open()).api.scenarios).toEqual(['in', 'out'])
})

test('a scenario starts from the option, and each response moves it on', async () => {
  const { api, send } = await open()
  for (const status of [201, 202, 201]) expect((await send('POST', '/t/1')).status).toBe(status)
  expect(api.scenario).toBe('out')
})

test('reset returns to the scenario of the option', async () => {
  const { api, send } = await open()
  await send('POST', '/t/1')
  api.reset()
  expect(api.scenario).toBe('in')
})

test('setScenario gives the nearest name for an unknown one', async () => {
  const { api } = await open()
  expect(() => api.setScenario('inn')).toThrow('Did you mean "in"?')
})

test('an unknown scenario in the options is refused', async () => {
  expect(await failureOf(open('no'))).toMatchObject({ code: 'UNKNOWN_SCENARIO' })
})

test('a misspelt scenario in a rule is refused', async () => {
  const misspelt = [{ scenario: 'signedIn', response: { setScenario: 'signdIn' } }]
  expect(await failureOf(mockWithConditions(misspelt))).toMatchObject({ code: 'UNKNOWN_SCENARIO' })
})
