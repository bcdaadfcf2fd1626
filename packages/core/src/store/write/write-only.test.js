import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../../test/documents.js'
import { backEnd, crud, documentWith, id, listOf, taking, things } from '../../../test/stateful.js'
import { answering, mock, ref } from '../../../test/support.js'

const secret = { ...string, writeOnly: true }
const open = { type: 'object' }

async function allThatShows({ api, get }, ...more) {
  return JSON.stringify([await get('/things'), await api.snapshot(), more])
}

describe.each([
  ['at the top', {}, { pin: secret }, { pin: 'hunter2' }],
  [
    'nested',
    { auth: object({ user: string }) },
    { auth: object({ pin: secret }) },
    { auth: { pin: 'hunter2' } },
  ],
  [
    'in an open object',
    { auth: open },
    { auth: object({ pin: secret }) },
    { auth: { pin: 'hunter2' } },
  ],
  [
    'in a list',
    { keys: listOf(open) },
    { keys: listOf(object({ pin: secret })) },
    { keys: [{ pin: 'hunter2' }] },
  ],
  ['in a map', { env: open }, { env: { additionalProperties: secret } }, { env: { A: 'hunter2' } }],
  [
    'beside a field that its name starts with',
    { tax: string },
    { taxId: secret },
    { taxId: 'hunter2' },
  ],
  [
    'in a tuple',
    { pair: {} },
    { pair: { prefixItems: [string, object({ pin: secret })] } },
    { pair: ['a', { pin: 'hunter2' }] },
  ],
  [
    'under a name that the response has too',
    { password: string },
    { password: secret },
    { password: 'hunter2' },
  ],
])('a writeOnly value %s', (_name, read, written, sent) => {
  const item = { ...object({ id, ...read }, []), additionalProperties: true }
  const input = object(written, [])

  test('of a request shows nowhere', async () => {
    const api = await things(item, { input })
    const answers = [await api.post('/things', sent), await api.patch('/things/1', sent)]
    expect(await allThatShows(api, answers)).not.toContain('hunter2')
  })

  test('from code shows nowhere', async () => {
    const opened = await things(item, { input })
    opened.api.store.seed('/things', [sent, {}])
    await opened.api.store.create('/things', sent)
    await opened.api.store.update('/things', 2, sent)
    expect(await allThatShows(opened)).not.toContain('hunter2')
  })

  test('is not echoed without the store', async () => {
    const { send } = await mock(
      documentWith({ 'POST /things': { ...taking(input), ...answering(item) } }),
    )
    expect(await (await send('POST', '/things', sent)).text()).not.toContain('hunter2')
  })
})

test.each([{ id: 1 }, { id: 99 }, { name: 'New' }])(
  'a password in the embedded user %j shows nowhere',
  async (user) => {
    const operations = {
      ...crud('/things', object({ id, owner: ref('User') })),
      ...crud('/users', ref('User'), { input: object({ name: string, password: secret }) }),
    }
    const opened = await backEnd(
      documentWith(operations, { User: object({ id: integer, name: string }) }),
    )
    await opened.post('/things', { owner: { ...user, password: 'hunter2' } })
    expect(await allThatShows(opened)).not.toContain('hunter2')
  },
)

test('code can read the password that it seeded', async () => {
  const { api } = await things(object({ id, password: secret }))
  api.store.seed('/things', [{ id: 1, password: 'hunter2' }])
  expect(await api.store.get('/things', 1)).toEqual({ id: 1, password: 'hunter2' })
})

test('a writeOnly key still sets the item that is read in its place', async () => {
  const input = object({ lines: listOf(object({ partId: { ...integer, writeOnly: true } })) })
  const { post } = await things(
    object({ id, lines: listOf(object({ part: object({ id: integer }) })) }),
    { input },
  )
  expect((await post('/things', { lines: [{ partId: 7 }] })).lines).toEqual([{ part: { id: 7 } }])
})

test('a password in an older snapshot is gone once that is restored', async () => {
  const opened = await things(object({ id, password: secret }, ['id']))
  await opened.post('/things', {})
  const snapshot = await opened.api.snapshot()
  snapshot.store.tables[0].rows[3].item.password = 'hunter2'
  await opened.api.restore(snapshot)
  expect(await allThatShows(opened)).not.toContain('hunter2')
})

test('a field that is writeOnly in one branch is kept in the other', async () => {
  const branch = (kind, value) => object({ kind: { const: kind }, value }, ['kind'])
  const { post } = await things(
    object({ id, env: listOf({ oneOf: [branch('hidden', secret), branch('plain', string)] }) }),
  )
  const env = [
    { kind: 'hidden', value: 'hunter2' },
    { kind: 'plain', value: 'on' },
  ]
  expect((await post('/things', { env })).env).toEqual([{ kind: 'hidden' }, env[1]])
})
