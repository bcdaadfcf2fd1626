import { documentOf, jsonOf, mock } from './support.js'

export const integer = { type: 'integer' }
export const boolean = { type: 'boolean' }
export const string = { type: 'string' }
export const nullable = (schema) => ({ ...schema, type: [schema.type, 'null'] })
export const object = (properties, more) => ({ type: 'object', properties, ...more })
export const listOf = (items, more) => ({ type: 'array', items, ...more })

export const BOAT = object({
  id: integer,
  name: string,
  price: { type: 'number' },
  status: { type: 'string', enum: ['open', 'sold', 'sunk'] },
  isListed: boolean,
  createdAt: { type: 'string', format: 'date-time' },
  updatedAt: { type: 'string', format: 'date-time' },
  tagList: listOf(string),
  owner: object({ id: integer, username: string }),
})

/** Query parameters from their schemas by name. */
const queryOf = (schemas) =>
  Object.entries(schemas).map(([name, schema]) => ({ name, in: 'query', schema }))

/** A mock of `GET /boats`, with `list(search)` for its body. Other keys are the mock's options. */
export async function boats({
  schema = listOf(BOAT),
  parameters = {},
  media,
  headers,
  operation,
  ...options
} = {}) {
  const document = documentOf({
    'GET /boats': {
      parameters: Array.isArray(parameters) ? parameters : queryOf(parameters),
      responses: { 200: { ...jsonOf(schema, media), headers } },
      ...operation,
    },
    'GET /boats/{id}': { responses: { 200: jsonOf(BOAT) } },
  })
  const opened = await mock(document, options)
  return { ...opened, list: (search = '') => opened.get(`/boats?${search}`) }
}

export const idsOf = (items) => items.map(({ id }) => id)

/** A stateful mock whose boats have the ids 1, 2, 3 and so on. */
export async function storedBoats(items, options) {
  const opened = await boats({ stateful: true, ...options })
  opened.api.store.seed(
    '/boats',
    items.map((item, index) => ({ id: index + 1, ...item })),
  )
  return { ...opened, ids: async (search) => idsOf(await opened.list(search)) }
}
