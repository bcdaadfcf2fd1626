import { describe, expect, test } from 'vitest'
import { integer, object, string } from '../../test/documents.js'
import { backEnd, crud, documentWith, id, ids, listOf, taking } from '../../test/stateful.js'
import { ajvErrors, answering, documentOf, failureOf, mock } from '../../test/support.js'
import schema from '../../x-custom-logic.schema.json' with { type: 'json' }
import { ACTIONS, EXTENSION_KEYS, FIELD_ROLES } from './extension.ts'

const item = { properties: { handle: string } }
const odd = (extension) =>
  documentOf({
    'GET /all': {
      'x-resource': {
        collection: '/people',
        id: 'handle',
        items: 'b',
        total: 'n',
        ...extension,
      },
      ...answering({
        properties: {
          a: { type: 'array', items: item },
          b: { type: 'array', items: item },
          n: integer,
        },
      }),
    },
    'DELETE /people/{who}': {},
  })

test('x-resource declares what cannot be inferred', async () => {
  const { get, send } = await mock(odd(), { stateful: true })
  await send('DELETE', `/people/${(await get('/all')).b[0].handle}`)
  expect(await get('/all')).toMatchObject({ n: 2, b: { length: 2 } })
})

test('an id that the items lack is refused', async () => {
  const error = await failureOf(mock(odd({ id: 'nope' }), { stateful: true }))
  expect(error.message).toContain('"nope"')
})

const person = object({ id, name: string })
const ticket = object({ id, holder: integer, personId: integer, phase: string, stamp: string })

/** Tickets and people, with `extension` on the list of tickets. */
function tickets(extension, more) {
  const operations = { ...crud('/tickets', ticket), ...crud('/people', person), ...more }
  operations['GET /tickets']['x-resource'] = extension
  return backEnd(documentWith(operations))
}
const stating = (extension, operation = answering(ticket)) => ({
  ...operation,
  'x-resource': extension,
})

describe('x-resource states', () => {
  test('a reference', async () => {
    const { get } = await tickets({ references: { holder: '/people' } })
    expect((await get('/tickets')).map(({ holder }) => holder).sort()).toEqual([1, 2, 3])
  })

  test('that a field is no reference', async () => {
    const { remove, get } = await tickets({ references: { personId: false } })
    await remove('/people/1')
    expect(await get('/tickets')).toHaveLength(3)
  })

  test('the field that gets the current user', async () => {
    const logIn = stating({ action: 'logIn' }, taking(object({ name: string })))
    const references = { holder: { collection: '/people', currentUser: true } }
    const me = stating({ currentUser: true }, answering(person))
    const { post } = await tickets({ references }, { 'POST /enter': logIn, 'GET /who': me })
    await post('/enter', { name: 'Ada' })
    expect((await post('/tickets', {})).holder).toBe(4)
  })

  test('what a field is for', async () => {
    const { post } = await tickets({ fields: { stamp: 'created' } })
    expect((await post('/tickets', {})).stamp).toBe('2026-01-01T00:01:00Z')
  })

  test('what an action sets', async () => {
    const punch = stating({ action: 'act', set: { phase: 'used' } })
    const { post } = await tickets({}, { 'POST /tickets/{id}/punch': punch })
    expect(await post('/tickets/2/punch')).toMatchObject({ id: 2, phase: 'used' })
  })

  test('an operation with an odd path, and where its item is', async () => {
    const extension = { collection: '/tickets', action: 'create', input: 'a.b', item: 'c' }
    const issue = stating(extension, answering(object({ c: ticket, d: ticket })))
    const { post } = await tickets({}, { 'POST /issueTicket': issue })
    expect((await post('/issueTicket', { a: { b: { phase: 'x' } } })).c).toMatchObject({
      id: 4,
      phase: 'x',
    })
  })

  test('which items a list shows', async () => {
    const used = stating(
      { collection: '/tickets', where: { phase: 'used' } },
      answering(listOf(ticket)),
    )
    const { patch, get } = await tickets({}, { 'GET /bin': used })
    await patch('/tickets/2', { phase: 'used' })
    expect(ids(await get('/bin'))).toEqual([2])
  })

  test('that two paths have the same items, and how one belongs to its parent', async () => {
    const held = stating({ entity: 'ticket', parent: 'holder' }, answering(listOf(ticket)))
    const { patch, get } = await tickets({ entity: 'ticket' }, { 'GET /people/{id}/passes': held })
    await patch('/tickets/3', { holder: 1 })
    expect(ids(await get('/people/1/passes'))).toContain(3)
  })

  test('that two paths have different items', async () => {
    const archive = crud('/archive/tickets', ticket)
    archive['GET /archive/tickets']['x-resource'] = { entity: 'archived' }
    const { remove, get } = await tickets({}, archive)
    await remove('/tickets/1')
    expect(await get('/archive/tickets')).toHaveLength(3)
  })

  test('a singleton that only code writes', async () => {
    const { api, get } = await tickets({}, { 'GET /status': stating({ singleton: true }) })
    await api.store.update('/status', '', { phase: 'down' })
    expect((await get('/status')).phase).toBe('down')
  })
})

test('x-resource can come from an overlay', async () => {
  const update = { 'x-resource': { fields: { stamp: 'created' } } }
  const overlay = {
    overlay: '1.0.0',
    info: { title: 'O', version: '1' },
    actions: [{ target: "$.paths['/tickets']", update }],
  }
  const { post } = await backEnd(documentWith(crud('/tickets', ticket)), { overlays: [overlay] })
  expect((await post('/tickets', {})).stamp).toMatch(/^2026/)
})

describe('a mistake in x-resource', () => {
  test.each([
    [{ refs: {} }, 'Unknown key "refs"'],
    [{ action: 'creat' }, 'Did you mean "create"?'],
    [{ fields: { stamp: 'birthday' } }, 'Unknown stamp "birthday"'],
    [{ references: { holder: 5 } }, 'Expected a reference'],
    [{ references: { holder: '/peple' } }, 'Did you mean "/people"?'],
    [{ references: { holdr: '/people' } }, 'Did you mean "holder"?'],
    [{ where: { fase: 1 } }, 'have no field "fase"'],
  ])('%j says %s, and where', async (extension, text) => {
    const error = await failureOf(async () => (await tickets(extension)).api.store.list('/tickets'))
    expect(error.message).toContain(text)
    expect(error.pointer).toContain('/paths/~1tickets/get/x-resource')
  })
})

describe('the shipped JSON Schema', () => {
  const { properties } = schema.definitions['x-resource'].else
  const errorsIn = (value) =>
    ajvErrors({ definitions: schema.definitions, $ref: '#/definitions/x-resource' }, value)

  test('has the keys and words that are read', () => {
    expect(Object.keys(properties).sort()).toEqual(EXTENSION_KEYS.toSorted())
    expect(properties.action.enum).toEqual(ACTIONS)
    expect(properties.fields.additionalProperties.enum).toEqual([...FIELD_ROLES, false])
  })

  test.each([[false], [{ references: { a: '/b', c: false, d: { collection: '/e', by: 'f' } } }]])(
    'accepts %j',
    (value) => {
      expect(errorsIn(value)).toEqual([])
    },
  )

  test('refuses an unknown key', () => {
    expect(errorsIn({ refs: {} })).not.toEqual([])
  })
})
