import * as fc from 'fast-check'
import { integer, object, string } from './documents.js'
import { crud, documentWith, listOf, taking } from './stateful.js'
import { answering, ref } from './support.js'

// Random specs whose names invite wrong guesses. Each comes with what is really true of it, so
// that a test needs no inference of its own.

const NOUNS = ['order', 'product', 'user', 'tag', 'comment', 'filter', 'member', 'rating']
const upper = (noun) => noun[0].toUpperCase() + noun.slice(1)
const secret = { type: 'string', writeOnly: true }
export const SECRET = 'hunter2'

/**
 * Kinds of field, each for some other noun. `value` makes what a client sends from a text that is
 * used nowhere else and the id of a stored item. `refers` marks a reference that the spec declares.
 */
const FIELDS = [
  (noun) => ({ name: `${noun}Id`, schema: integer, refers: noun, value: (_, id) => id }),
  (noun) => ({
    name: `main${upper(noun)}`,
    schema: ref(upper(noun)),
    refers: noun,
    value: (_, id) => ({ id }),
  }),
  (noun) => ({
    name: `${noun}s`,
    schema: listOf(object({ id: integer, title: string, quantity: integer }, ['id'])),
    refers: noun,
    value: (text, id) => [{ id, title: text, quantity: text.length + 70 }],
  }),
  ...[
    (noun) => `merchant${upper(noun)}Id`,
    (noun) => `last_${noun}_id`,
    (noun) => `${noun}Number`,
    (noun) => noun,
    () => 'following',
    () => 'assigneeId',
    () => 'parentId',
  ].map((nameFor) => (noun) => ({ name: nameFor(noun), schema: integer, value: (_, id) => id })),
  (noun) => ({ name: `${noun}Count`, schema: integer, value: (text) => text.length + 40 }),
  ...[
    (noun) => `${noun}Name`,
    (noun) => `${noun}Title`,
    () => 'author',
    () => 'data',
    () => 'slug',
  ].map((nameFor) => (noun) => ({ name: nameFor(noun), schema: string, value: (text) => text })),
  (noun) => ({
    name: `billing${upper(noun)}`,
    schema: object({ id: integer, title: string }, []),
    value: (text, id) => ({ id, title: text }),
  }),
  (noun) => ({
    name: `${noun}Details`,
    schema: object({ title: string, pin: secret }, []),
    value: (text) => ({ title: text, pin: SECRET }),
  }),
  () => ({ name: 'password', schema: secret, value: () => SECRET }),
  () => ({
    name: 'labels',
    schema: { ...listOf(string), maxItems: 1 },
    value: (text) => [text, 'b'],
  }),
  () => ({ name: 'aliases', schema: { ...listOf(string), minItems: 2 }, value: (text) => [text] }),
  () => ({
    name: 'contact',
    schema: { anyOf: [object({ phone: string }), object({ street: string })] },
    value: (text) => ({ phone: text, street: text }),
  }),
]

const fieldOf = fc.record({
  kind: fc.nat(FIELDS.length - 1),
  other: fc.nat(2),
  isRequired: fc.boolean(),
})
const entityOf = fc.record({
  fields: fc.array(fieldOf, { minLength: 2, maxLength: 6 }),
  isOpen: fc.boolean(),
  selection: fc.constantFrom('/cart', '/me/saved', '/shelves/{shelfId}'),
  search: fc.constantFrom('/search', '/query', '/find-all'),
})

function describeEntity(noun, drawn, nouns) {
  const made = drawn.fields.map(({ kind, other, isRequired }) => {
    const field = FIELDS[kind](nouns[other])
    // Schemas that require each other have no finite value.
    return { ...field, isRequired: isRequired && !field.schema.$ref && field.schema !== secret }
  })
  const fields = [...new Map(made.map((field) => [field.name, field])).values()].filter(
    ({ name }) => name !== `${noun}Id`,
  )
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]))
  const required = fields.filter(({ isRequired }) => isRequired).map(({ name }) => name)
  const schema = object({ id: integer, name: string, title: string, ...properties }, [
    'id',
    ...required,
  ])
  return {
    noun,
    fields,
    schema: drawn.isOpen ? { ...schema, additionalProperties: true } : schema,
    path: `/${noun}s`,
    selection: `${drawn.selection}/${noun}s`,
    search: `/${noun}s${drawn.search}`,
  }
}

/** A user's list of products declares that a product's `user` is that user. */
function markOwner({ noun, fields }, entities) {
  const users = entities.find((each) => each.noun === 'user')
  const owner = fields.find(({ name }) => name === 'user')
  if (owner && users?.fields.some(({ name }) => name === `${noun}s`)) owner.refers = 'user'
}

function listOperations({ noun, path, selection, search }) {
  const item = ref(upper(noun))
  const page = answering(object({ results: listOf(item), total: integer }))
  return {
    ...crud(path, item),
    [`GET ${selection}`]: answering(listOf(item)),
    [`DELETE ${selection}/{id}`]: { responses: { 204: {} } },
    [`GET ${search}`]: page,
    [`POST ${search}`]: { ...taking(object({ name: string, title: string })), ...page },
  }
}

/** `{ document, entities }` for three kinds of item. */
export const randomSpec = fc
  .tuple(
    fc.shuffledSubarray(NOUNS, { minLength: 3, maxLength: 3 }),
    fc.array(entityOf, { minLength: 3, maxLength: 3 }),
  )
  .map(([nouns, drawn]) => {
    const entities = nouns.map((noun, index) => describeEntity(noun, drawn[index], nouns))
    for (const entity of entities) markOwner(entity, entities)
    const shelves = crud('/shelves', object({ id: integer, floor: integer }), { key: 'shelfId' })
    const operations = Object.assign(shelves, ...entities.map(listOperations))
    const schemas = Object.fromEntries(entities.map(({ noun, schema }) => [upper(noun), schema]))
    return { document: documentWith(operations, schemas), entities }
  })
