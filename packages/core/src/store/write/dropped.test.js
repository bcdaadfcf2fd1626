import { expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { backEnd, crud, documentWith, id, taking, things } from '../../../test/stateful.js'
import { answering } from '../../../test/support.js'

const item = object({ id, name: string, box: object({ size: integer }, []) }, ['id'])

test.each([
  ['that no schema has', { colour: 'red' }, '"colour" of /things'],
  ['whose value does not fit', { box: { size: 'huge' } }, '"box.size" of /things'],
])('a field %s is named once', async (_name, sent, text) => {
  const { post, patch, logs } = await things(item)
  await post('/things', sent)
  await patch('/things/1', sent)
  expect(logs.filter((each) => each.includes('did not keep'))).toEqual([
    expect.stringContaining(text),
  ])
})

test('fields that the spec says are not kept get no warning', async () => {
  const input = object({ id, name: string, pin: { ...string, writeOnly: true } })
  const { post, logs } = await things(item, { input })
  await post('/things', { id: 9, name: 'a', pin: '1234' })
  expect(logs).toEqual([])
})

test("an action's own parameter gets no warning", async () => {
  const cancel = { ...taking(object({ reason: string })), ...answering(item) }
  const { post, logs } = await backEnd(
    documentWith({ ...crud('/things', item), 'POST /things/{id}/cancel': cancel }),
  )
  await post('/things/1/cancel', { reason: 'late' })
  expect(logs).toEqual([])
})
