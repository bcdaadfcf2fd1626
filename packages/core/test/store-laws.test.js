import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { randomSpec, SECRET } from './random-specs.js'
import { backEnd, ids } from './stateful.js'
import { seeded } from './support.js'

// Whatever the store infers, it does no harm. Each law is tried on random specs.

const withoutSecrets = (body) =>
  JSON.parse(JSON.stringify(body, (_, value) => (value === SECRET ? undefined : value)))

function makeBody({ noun, fields }, word, id) {
  const values = fields.map(({ name, value }) => [name, value(`${word}-${noun}-${name}`, id)])
  return { name: `${word}-${noun}`, ...Object.fromEntries(values) }
}

/** Tries a law on a mock in which a client has added an item to each collection. */
function tryLaw(law) {
  const property = fc.asyncProperty(randomSpec, fc.nat(2), async (spec, which) => {
    const { document, entities } = spec
    const mock = await backEnd(document)
    const readAll = async () => {
      const lists = await Promise.all(entities.map(({ path }) => mock.get(path)))
      return Object.fromEntries(entities.map(({ noun }, index) => [noun, lists[index]]))
    }
    const made = []
    for (const entity of entities) {
      const body = makeBody(entity, 'first', 1)
      const answer = await mock.post(entity.path, body)
      made.push({ body, answer, url: `${entity.path}/${answer.id}`, entity })
    }
    await law({ ...mock, entities, entity: entities[which], made, own: made[which], readAll })
  })
  return fc.assert(property, seeded(40))
}

test('what a create was sent is read back', () =>
  tryLaw(async ({ made, get }) => {
    for (const { url, body } of made) expect(await get(url)).toMatchObject(withoutSecrets(body))
  }))

test.each(['put', 'patch'])('what a %s was sent is read back, or named in a warning', (method) =>
  tryLaw(async (mock) => {
    const { url, entity } = mock.own
    const body = makeBody(entity, 'second', 2)
    await mock[method](url, body)
    const isNamed = (name) =>
      mock.logs.some((text) => text.includes(`keep "${name}" of ${entity.path}`))
    const kept = Object.entries(withoutSecrets(body)).filter(([name]) => !isNamed(name))
    expect(await mock.get(url)).toMatchObject(Object.fromEntries(kept))
  }),
)

test('a write changes no field of another item that the spec does not tie to it', () =>
  tryLaw(async ({ entity, made, patch, get }) => {
    await patch(`${entity.path}/1`, { name: 'Renamed', title: 'Renamed' })
    for (const { url, body } of made) expect(await get(url)).toMatchObject(withoutSecrets(body))
  }))

test('a PATCH changes only what it sends', () =>
  tryLaw(async ({ own, patch }) => {
    const answer = await patch(own.url, { supplier: { name: 'ACME' } })
    expect(answer).toMatchObject(withoutSecrets(own.body))
  }))

test.each(['put', 'patch'])('a %s of an item as it was read changes nothing', (method) =>
  tryLaw(async (mock) => {
    const before = await mock.readAll()
    for (const item of before[mock.entity.noun]) {
      await mock[method](`${mock.entity.path}/${item.id}`, item)
    }
    expect(await mock.readAll()).toEqual(before)
  }),
)

test('a POST that searches changes nothing', () =>
  tryLaw(async ({ entity, get, post, readAll }) => {
    const before = [await readAll(), await get(entity.search)]
    await post(entity.search, { name: 'a', title: 'b' })
    expect([await readAll(), await get(entity.search)]).toEqual(before)
  }))

test('a DELETE takes other items only along required, declared references', () =>
  tryLaw(async ({ entity, entities, remove, readAll }) => {
    const before = await readAll()
    await remove(`${entity.path}/1`)
    const after = await readAll()
    const reached = new Set([entity.noun])
    for (const noun of reached) {
      const isTied = ({ fields }) => fields.some((each) => each.refers === noun && each.isRequired)
      for (const tied of entities.filter(isTied)) reached.add(tied.noun)
    }
    for (const { noun, fields } of entities) {
      if (fields.some(({ refers, isRequired }) => isRequired && reached.has(refers))) continue
      const left = ids(before[noun]).filter((id) => noun !== entity.noun || id !== 1)
      expect(ids(after[noun]), noun).toEqual(left)
    }
  }))

test('a DELETE leaves what was sent for any field but a declared reference', () =>
  tryLaw(async ({ entity, made, remove, send }) => {
    await remove(`${entity.path}/1`)
    for (const {
      url,
      body,
      entity: { fields },
    } of made) {
      const response = await send('GET', url)
      if (response.status === 404) continue
      const free = fields.filter(({ refers }) => !refers).map(({ name }) => [name, body[name]])
      expect(await response.json()).toMatchObject(withoutSecrets(Object.fromEntries(free)))
    }
  }))

test('a DELETE in a selection deletes nothing from the whole', () =>
  tryLaw(async ({ entity, get, remove, readAll }) => {
    const selection = entity.selection.replace('{shelfId}', '1')
    const before = await readAll()
    const [first, ...others] = ids(await get(selection))
    await remove(`${selection}/${first}`)
    expect([ids(await get(selection)), await readAll()]).toEqual([others, before])
  }))

test('no writeOnly value is in a response or a snapshot', () =>
  tryLaw(async ({ api, entities, entity, made, readAll }) => {
    const snapshots = [await api.snapshot()]
    api.store.seed(entity.path, [{ id: 1, ...makeBody(entity, 'seeded', 1) }])
    for (const each of entities) await api.store.create(each.path, makeBody(each, 'coded', 1))
    const seen = [
      made.map(({ answer }) => answer),
      await readAll(),
      snapshots,
      await api.snapshot(),
    ]
    expect(JSON.stringify(seen)).not.toContain(SECRET)
  }))

test('a snapshot brings back all that was read', () =>
  tryLaw(async ({ api, entity, remove, readAll }) => {
    await remove(`${entity.path}/1`)
    const before = await readAll()
    const text = JSON.stringify(await api.snapshot())
    api.reset()
    await api.restore(JSON.parse(text))
    expect(await readAll()).toEqual(before)
  }))
