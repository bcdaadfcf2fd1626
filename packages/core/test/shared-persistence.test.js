import fs from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { getAdapter } from '../src/internal.ts'
import { integer, object, string } from './documents.js'
import { newFile } from './folders.js'
import { backEnd, crud, documentWith, id, listOf, names } from './stateful.js'
import { answering, logic, ref } from './support.js'

const item = object({ id, name: string })
const usual = {
  ...crud('/vets', item),
  ...crud('/tags', item),
  'GET /steps': logic({ responses: [1, 2, 3, 4, 5, 6].map((body) => ({ body })) }),
  'POST /ticket': logic(
    { scenario: 'taken', response: { body: '"refused"' } },
    { response: { body: '"granted"', setScenario: 'taken' } },
  ),
}
const open = (persist, options, operations = usual) =>
  backEnd(documentWith(operations), { persist, ...options })
const created = async ({ get }, path = '/vets') => names(await get(path)).slice(3)

/** Two mocks that have both loaded one file. */
async function openPair() {
  const file = newFile()
  const pair = [await open(file), await open(file)]
  for (const { get } of pair) await get('/vets')
  return [...pair, file]
}

describe('an idle mock keeps what another has saved when it', () => {
  const readPanel = async ({ api }) =>
    (await getAdapter(api).inspect()).readTable('/tags', { search: '', offset: 0, limit: 5 })

  test.each([
    ['chooses a scenario', ({ api }) => api.setScenario('taken')],
    ['seeds another collection', ({ api }) => api.store.seed('/tags', [{ name: 'shy' }])],
    ['creates', ({ api }) => api.store.create('/tags', { name: 'shy' })],
    ['updates', ({ api }) => api.store.update('/vets', 1, { name: 'Bo' })],
    ['removes', ({ api }) => api.store.remove('/tags', 1)],
    ['advances a sequence', ({ get }) => get('/steps')],
    ['follows a rule to a scenario', ({ post }) => post('/ticket')],
    ['generates a table', ({ get }) => get('/tags')],
    ['shows a table in the panel', readPanel],
    ['changes the delay in the panel', ({ api }) => getAdapter(api).setControls({ delay: 0 })],
    ['closes', ({ api }) => getAdapter(api).close()],
  ])('%s', async (_name, act) => {
    const [busy, idle, file] = await openPair()
    await busy.post('/vets', { name: 'Ada' })
    await act(idle)
    await idle.api.snapshot()
    expect(await created(await open(file))).toEqual(['Ada'])
  })
})

test('the last choice of a scenario wins, also where it is the one that a mock had', async () => {
  const [first, second] = await openPair()
  await first.post('/ticket')
  second.api.setScenario(null)
  await second.api.snapshot()
  expect((await first.api.snapshot()).scenario).toBe(null)
})

test.each([
  ['a new seed', (adapter) => adapter.setControls({ seed: 5 })],
  ['"Reset data"', async (adapter) => (await adapter.inspect()).resetStore()],
])('%s in the panel clears the items for all, and keeps the rest', async (_name, clear) => {
  const [busy, idle] = await openPair()
  await busy.post('/vets', { name: 'Ada' })
  await busy.get('/steps')
  await clear(getAdapter(idle.api))
  await idle.api.snapshot()
  expect([await created(busy), await busy.get('/steps')]).toEqual([[], 2])
})

test.each([
  ['reset', (api) => api.reset()],
  ['restore', (api, snapshot) => api.restore(snapshot)],
])('%s undoes the writes before it, and none after it', async (_name, undo) => {
  const [first, second] = await openPair()
  const snapshot = await second.api.snapshot()
  await first.post('/vets', { name: 'Before' })
  await undo(second.api, snapshot)
  await first.post('/vets', { name: 'After' })
  expect(await created(second)).toEqual(['After'])
})

describe('simultaneous requests to two mocks', () => {
  const sendSix = async (send) => {
    const [first, second] = await openPair()
    const answers = await Promise.all([first, second, first, second, first, second].map(send))
    return answers.sort()
  }

  test('get ids of their own', async () => {
    const ids = await sendSix(async ({ post }) => (await post('/vets', { name: 'A' })).id)
    expect(ids).toEqual([4, 5, 6, 7, 8, 9])
  })

  test('advance a sequence one by one', async () => {
    expect(await sendSix(({ get }) => get('/steps'))).toEqual([1, 2, 3, 4, 5, 6])
  })

  test('meet the scenario that the first has set', async () => {
    const answers = await sendSix(({ post }) => post('/ticket'))
    expect(answers.filter((answer) => answer.includes('granted'))).toHaveLength(1)
  })
})

describe('a handler', () => {
  test('may use its store and another mock before the store answers', async () => {
    const file = newFile()
    const other = await open(file)
    async function handler({ store }) {
      await store.create('/vets', { name: 'Own' })
      await other.post('/vets', { name: 'Other' })
      return { headers: { 'x-late': '1' } }
    }
    const { post } = await open(file, { handlers: { 'POST /vets': handler } })
    await post('/vets', { name: 'Sent' })
    expect(await created(other)).toEqual(['Own', 'Other', 'Sent'])
  })

  test('runs without the lock, as do an override’s condition and a hook', async () => {
    const file = newFile()
    const locks = []
    const look = () => void locks.push(fs.existsSync(`${file}.lock`))
    const options = { handlers: { 'POST /vets': look }, hooks: { postResponse: look } }
    const { api, post } = await open(file, options)
    api.override('POST /vets', {}, { when: look })
    await post('/vets', { name: 'Ada' })
    expect(locks).toEqual([false, false, false])
  })

  test('that is under way when its mock closes still has its write saved', async () => {
    const file = newFile()
    const handler = () => getAdapter(closing.api).close()
    const closing = await open(file, { handlers: { 'POST /vets': handler } })
    await closing.post('/vets', { name: 'Late' })
    expect(await created(await open(file))).toEqual(['Late'])
  })

  test('that is under way at a reset saves nothing', async () => {
    const file = newFile()
    const opened = await open(file, { handlers: { 'POST /vets': () => opened.api.reset() } })
    await opened.post('/vets', { name: 'Late' })
    expect(await created(await open(file))).toEqual([])
  })
})

test('a hook’s scenario is saved before the response is sent', async () => {
  const file = newFile()
  const { get } = await open(file, { hooks: { postResponse: () => ({ setScenario: 'taken' }) } })
  await get('/vets')
  expect(JSON.parse(fs.readFileSync(file, 'utf8')).scenario).toBe('taken')
})

test('a held request keeps no other mock waiting, also under fake timers', async () => {
  const [first, second] = await openPair()
  vi.useFakeTimers()
  const hold = first.api.hold('POST /vets')
  const held = first.post('/vets', { name: 'Held' })
  await second.post('/vets', { name: 'Free' })
  hold.release()
  await held
  expect((await created(second)).sort()).toEqual(['Free', 'Held'])
})

test('the items that a read makes for a new parent keep their ids', async () => {
  const pet = ref('Pet')
  const operations = {
    ...crud('/pets', pet),
    'GET /owners/{id}': answering(item),
    'GET /owners/{id}/pets': answering(listOf(pet)),
  }
  const document = documentWith(operations, { Pet: object({ id, name: string, ownerId: integer }) })
  const persist = newFile()
  const [reader, writer] = [
    await backEnd(document, { persist }),
    await backEnd(document, { persist }),
  ]
  const shown = await reader.get('/owners/77/pets')
  await writer.post('/pets', { name: 'Rex' })
  expect(await reader.get(`/pets/${shown[0].id}`)).toEqual(shown[0])
})

test('a mock with an older spec leaves a new collection alone while it only reads', async () => {
  const file = newFile()
  const older = await open(file, {}, crud('/vets', item))
  await older.post('/vets', { name: 'Ada' })
  const newer = await open(file)
  await newer.post('/tags', { name: 'shy' })
  await older.get('/vets')
  expect(await created(newer, '/tags')).toEqual(['shy'])
})

test('a read sees a write that leaves the file’s inode, size and tick as they were', async () => {
  const [first, second] = await openPair()
  const { renameSync } = fs
  vi.spyOn(fs, 'renameSync').mockImplementation((draft, file) => {
    if (fs.existsSync(file)) fs.copyFileSync(draft, file)
    else renameSync(draft, file)
    fs.utimesSync(file, 1000, 1000)
  })
  await first.patch('/vets/1', { name: 'A' })
  await second.patch('/vets/1', { name: 'B' })
  expect((await first.get('/vets/1')).name).toBe('B')
})
