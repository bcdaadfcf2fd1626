import { expect, test } from 'vitest'
import { mockWithConditions, mockWithResponses } from '../../../test/documents.js'
import { jsonOf } from '../../../test/support.js'

test('the journal keeps the newest calls', async () => {
  const { api } = await mockWithResponses({ 200: {} }, { limits: { journal: 2 } })
  for (const n of [1, 2, 3]) await api.fetch(`/a?n=${n}`)
  expect(api.calls().map(({ request }) => request.query.n)).toEqual(['2', '3'])
})

test('changing a call changes neither the journal nor a later answer', async () => {
  const { api, get } = await mockWithResponses({ 200: jsonOf({}, { example: { list: [1] } }) })
  await get('/a')
  api.calls()[0].response.body.list.push(3)
  expect(api.calls()[0].response.body).toEqual({ list: [1] })
  expect(await get('/a')).toEqual({ list: [1] })
})

test('reset empties the journal', async () => {
  const { api } = await mockWithResponses({ 200: {} })
  await api.fetch('/a')
  expect(api.calls()).toHaveLength(1)
  api.reset()
  expect(api.calls()).toEqual([])
})

test.each([
  ['objects', 'application/json', JSON.stringify(Array(40_000).fill({}))],
  ['numbers', 'application/json', JSON.stringify(Array(40_000).fill(1))],
  ['fields', 'application/x-www-form-urlencoded', 'a=1&'.repeat(4000)],
])('the journal holds no more parsed %s than limits.values', async (_, type, body) => {
  const { api } = await mockWithConditions([], {}, { limits: { values: 100_000 } })
  const init = { method: 'POST', headers: { 'content-type': type }, body }
  for (const id of [1, 2, 3, 4]) await api.fetch(`/t/${id}`, init)
  expect(api.calls().map(({ request }) => request.path)).toEqual(['/t/3', '/t/4'])
})
