import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { backEnd, clinic, ids } from './stateful.js'
import { ajvErrors } from './support.js'

// Random writes go to the mock and to a plain model of the same back end. Then every route has to
// agree with the model, and be valid for Ajv.

const document = clinic()
const byId = (items, read) => new Map(items.map((item) => [item.id, read(item)]))

async function modelOf({ get }) {
  const named = async (path) => byId(await get(path), ({ name }) => name)
  const pets = byId(await get('/pets'), ({ name, ownerId, vet, tags, status }) => ({
    name,
    ownerId,
    vetId: vet?.id ?? null,
    tagIds: ids(tags),
    status,
  }))
  for (const [id, pet] of pets) pet.visits = (await get(`/pets/${id}/visits`)).length
  return {
    owners: await named('/owners'),
    vets: await named('/vets'),
    tags: await named('/tags'),
    pets,
  }
}

const pick = (map, number) => [...map.keys()][number % map.size]

/**
 * Each takes two random numbers and a name that nothing has yet. One that needs a missing item does
 * nothing.
 */
const STEPS = {
  async add({ post }, model, [kind], name) {
    const collection = ['owners', 'vets', 'tags'][kind % 3]
    model[collection].set((await post(`/${collection}`, { name })).id, name)
  },
  async rename({ patch }, model, [kind, which], name) {
    const collection = ['owners', 'vets', 'tags'][kind % 3]
    const id = pick(model[collection], which)
    if (id === undefined) return
    await patch(`/${collection}/${id}`, { name })
    model[collection].set(id, name)
  },
  async remove({ remove }, model, [kind, which]) {
    const collection = ['owners', 'vets', 'tags', 'pets'][kind % 4]
    const id = pick(model[collection], which)
    if (id === undefined) return
    await remove(`/${collection}/${id}`)
    model[collection].delete(id)
    for (const [petId, pet] of model.pets) {
      if (!model.owners.has(pet.ownerId)) model.pets.delete(petId)
      if (!model.vets.has(pet.vetId)) pet.vetId = null
      pet.tagIds = pet.tagIds.filter((tagId) => model.tags.has(tagId))
    }
  },
  async addPet({ post }, model, [first, second], name) {
    const ownerId = pick(model.owners, first)
    if (ownerId === undefined) return
    const vetId = pick(model.vets, second) ?? null
    const path = second % 2 ? '/pets' : `/owners/${ownerId}/pets`
    const made = await post(path, { name, vetId, tags: [name], ...(second % 2 && { ownerId }) })
    model.tags.set(made.tags[0].id, name)
    model.pets.set(made.id, {
      name,
      ownerId,
      vetId,
      tagIds: ids(made.tags),
      status: 'new',
      visits: 0,
    })
  },
  async replacePet({ put }, model, [first, second], name) {
    const id = pick(model.pets, first)
    if (id === undefined) return
    await put(`/owners/${model.pets.get(id).ownerId}/pets/${id}`, {
      name,
      vetId: pick(model.vets, second) ?? null,
    })
    Object.assign(model.pets.get(id), { name, vetId: pick(model.vets, second) ?? null, tagIds: [] })
  },
  async movePet({ patch }, model, [first, second]) {
    const id = pick(model.pets, first)
    if (id === undefined) return
    const ownerId = pick(model.owners, second)
    const asJsonPatch = [{ op: 'replace', path: '/ownerId', value: ownerId }]
    await patch(`/pets/${id}`, first % 2 ? asJsonPatch : { ownerId })
    model.pets.get(id).ownerId = ownerId
  },
  async act({ post }, model, [first, second]) {
    const id = pick(model.pets, first)
    if (id === undefined) return
    await post(`/pets/${id}/${second % 2 ? 'admit' : 'discharge'}`)
    model.pets.get(id).status = second % 2 ? 'admitted' : 'discharged'
  },
  async visit({ post }, model, [which], note) {
    const id = pick(model.pets, which)
    if (id === undefined) return
    await post(`/pets/${id}/visits`, { note })
    model.pets.get(id).visits++
  },
  async saveAndRestore({ api }) {
    const text = JSON.stringify(await api.snapshot())
    api.reset()
    await api.restore(JSON.parse(text))
  },
}

/** What each route has to show, as its template, its path and a part of its body. */
function* viewsOf({ owners, vets, tags, pets }) {
  const named = (map, id) => ({ id, name: map.get(id) })
  const all = (map) => [...map.keys()].map((id) => named(map, id))
  const shown = [...pets].map(([id, { name, ownerId, vetId, tagIds, status, visits }]) => ({
    ...{ id, name, ownerId, status, visitCount: visits },
    vet: vetId === null ? null : named(vets, vetId),
    tags: tagIds.map((tagId) => named(tags, tagId)),
  }))
  const petsOf = (id) => shown.filter(({ ownerId }) => ownerId === id)
  yield ['/pets', '/pets', shown]
  yield ['/pets/search', '/pets/search', shown]
  yield ['/pets/admitted', '/pets/admitted', shown.filter(({ status }) => status === 'admitted')]
  yield ['/vets', '/vets', all(vets)]
  yield ['/tags', '/tags', all(tags)]
  yield ['/owners', '/owners', all(owners).map((owner) => ({ ...owner, pets: petsOf(owner.id) }))]
  yield ['/v2/owners', '/v2/owners', { content: all(owners), total: owners.size }]
  for (const id of owners.keys()) yield ['/owners/{ownerId}/pets', `/owners/${id}/pets`, petsOf(id)]
  for (const pet of shown) {
    yield ['/pets/{id}', `/pets/${pet.id}`, pet]
    yield ['/pets/{id}/owner', `/pets/${pet.id}/owner`, named(owners, pet.ownerId)]
    const visits = Array.from({ length: pet.visitCount }, () => ({ petId: pet.id }))
    yield ['/pets/{petId}/visits', `/pets/${pet.id}/visits`, visits]
  }
}

/** The bodies of each route, to be judged together, as Ajv compiles a schema slowly. */
function errorsIn(bodies) {
  return [...bodies].flatMap(([template, list]) => {
    const { schema } = document.paths[template].get.responses[200].content['application/json']
    return ajvErrors({ type: 'array', items: schema, components: document.components }, list)
  })
}

test('after random writes, every view agrees with the model and is valid', async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(11), fc.nat(11))
  const bodies = new Map()
  const property = fc.asyncProperty(
    fc.nat(),
    fc.array(step, { maxLength: 25, size: 'max' }),
    async (seed, steps) => {
      const mock = await backEnd(document, { seed })
      // The model starts from a twin, so that the writes meet tables that nothing has read yet.
      const model = await modelOf(await backEnd(document, { seed }))
      for (const [index, [name, ...numbers]] of steps.entries()) {
        await STEPS[name](mock, model, numbers, `name ${index}`)
      }
      for (const [template, path, expected] of viewsOf(model)) {
        const body = await mock.get(path)
        expect(body, path).toMatchObject(expected)
        bodies.set(template, [...(bodies.get(template) ?? []), body])
      }
    },
  )
  const numRuns = 60 * Number(process.env.PROPERTY_SCALE ?? 1)
  await fc.assert(property, { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns })
  expect(errorsIn(bodies)).toEqual([])
})
