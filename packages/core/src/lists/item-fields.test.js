import { expect, test } from 'vitest'
import { boats, integer, listOf, object, string } from '../../test/lists.js'

const dateTime = { ...string, format: 'date-time' }
const SINCE = '2025-12-31T00:00:00Z'

async function listSince(item) {
  const { list } = await boats({ schema: listOf(item), parameters: { since: dateTime } })
  return list(`since=${SINCE}`)
}

test.each(['createTime', 'dateAdded', 'lastModified'])('since refers to %s', async (name) => {
  const [first] = await listSince(object({ id: integer, [name]: dateTime }))
  expect(Date.parse(first[name])).toBeGreaterThanOrEqual(Date.parse(SINCE))
})

test('since refers to a date inside the wrapper of the fields', async () => {
  const metadata = object({ creationTimestamp: dateTime })
  const [first] = await listSince(object({ id: integer, metadata }))
  expect(Date.parse(first.metadata.creationTimestamp)).toBeGreaterThanOrEqual(Date.parse(SINCE))
})

test('since does not refer to a count that is named added', async () => {
  const [first] = await listSince(object({ added: integer, updatedAt: dateTime }))
  expect(Date.parse(first.updatedAt)).toBeGreaterThanOrEqual(Date.parse(SINCE))
})

test('an item that is moved into a range is not updated before its createTime', async () => {
  const [first] = await listSince(object({ createTime: dateTime, updateTime: dateTime }))
  expect(Date.parse(first.createTime)).toBeGreaterThanOrEqual(Date.parse(SINCE))
  expect(Date.parse(first.updateTime)).toBeGreaterThanOrEqual(Date.parse(first.createTime))
})
