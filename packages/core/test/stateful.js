import { integer, object, string } from './documents.js'
import { answering, documentOf, jsonOf, mock, ref } from './support.js'

export const id = { ...integer, readOnly: true }
export const boolean = { type: 'boolean' }
export const dateTime = { type: 'string', format: 'date-time' }
export const listOf = (items) => ({ type: 'array', items })
export const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] })
export const readOnly = (schema) => ({ ...schema, readOnly: true })
export const taking = (schema) => ({ requestBody: jsonOf(schema) })
const querying = (...names) => ({
  parameters: names.map((name) => ({
    name,
    in: 'query',
    schema: name === 'limit' ? integer : string,
  })),
})

/** The six usual operations of a collection. */
export function crud(path, item, { input = item, list = listOf(item), key = 'id' } = {}) {
  const one = `${path}/{${key}}`
  return {
    [`GET ${path}`]: { ...querying('limit', 'after', 'sort', 'q'), ...answering(list) },
    [`POST ${path}`]: { ...taking(input), responses: { 201: jsonOf(item) } },
    [`GET ${one}`]: answering(item),
    [`PUT ${one}`]: { ...taking(input), ...answering(item) },
    [`PATCH ${one}`]: { ...taking(input), ...answering(item) },
    [`DELETE ${one}`]: { responses: { 204: {} } },
  }
}

export const documentWith = (operations, schemas = {}) =>
  documentOf(operations, { components: { schemas } })

/** A stateful mock. `post`, `put`, `patch` and `remove` give the body, and `status` the status. */
export async function backEnd(document, options) {
  const opened = await mock(document, { stateful: true, ...options })
  const calling = (method) => async (url, body, headers) =>
    JSON.parse((await (await opened.send(method, url, body, headers)).text()) || 'null')
  return {
    ...opened,
    post: calling('POST'),
    put: calling('PUT'),
    patch: calling('PATCH'),
    remove: calling('DELETE'),
    status: async (url, method = 'GET', body) => (await opened.send(method, url, body)).status,
  }
}

/** A stateful mock with the one collection /things. */
export const things = (item, options, schemas) =>
  backEnd(documentWith(crud('/things', item, options), schemas))

const CLINIC_SCHEMAS = {
  Owner: object({ id, name: string, phone: string, pets: readOnly(listOf(ref('Pet'))) }, [
    'id',
    'name',
    'pets',
  ]),
  OwnerSummary: object({ id: integer, name: string }),
  Vet: object({ id, name: string }),
  Tag: object({ id, name: string }, ['id', 'name']),
  Pet: object(
    {
      id,
      name: string,
      ownerId: integer,
      vet: orNull(ref('Vet')),
      tags: listOf(ref('Tag')),
      status: { enum: ['discharged', 'new', 'admitted'] },
      visitCount: readOnly(integer),
      createdAt: readOnly(dateTime),
      updatedAt: readOnly(dateTime),
      dischargedAt: readOnly(orNull(dateTime)),
    },
    ['id', 'name', 'ownerId', 'vet', 'tags', 'status', 'createdAt', 'updatedAt'],
  ),
  PetInput: object(
    { name: string, ownerId: integer, vetId: orNull(integer), tags: listOf(string) },
    [],
  ),
  Visit: object({ id, note: string, petId: readOnly(integer) }),
}

/** Owners with pets, which have a vet, tags and visits. */
export const clinic = (more = {}, schemas = {}) =>
  documentWith(
    {
      ...crud('/owners', ref('Owner')),
      ...crud('/vets', ref('Vet')),
      ...crud('/tags', ref('Tag')),
      ...crud('/pets', ref('Pet'), { input: ref('PetInput') }),
      ...crud('/owners/{ownerId}/pets', ref('Pet'), { input: ref('PetInput'), key: 'petId' }),
      ...crud('/pets/{petId}/visits', ref('Visit')),
      'GET /v2/owners': answering(object({ content: listOf(ref('OwnerSummary')), total: integer })),
      'GET /pets/search': { ...querying('q'), ...answering(listOf(ref('Pet'))) },
      'GET /pets/admitted': answering(listOf(ref('Pet'))),
      'POST /pets/{id}/admit': answering(ref('Pet')),
      'POST /pets/{id}/discharge': answering(ref('Pet')),
      'GET /pets/{id}/owner': answering(ref('OwnerSummary')),
      ...more,
    },
    { ...CLINIC_SCHEMAS, ...schemas },
  )

export const ids = (items) => items.map((item) => item.id)
export const names = (items) => items.map((item) => item.name)
