import { expect, test } from 'vitest'
import { mockWithResponses } from '../../test/documents.js'
import { jsonOf } from '../../test/support.js'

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
