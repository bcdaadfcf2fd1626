import { documentOf, logic, mock, ref } from './support.js'

export const string = { type: 'string' }
export const integer = { type: 'integer' }
export const integers = { type: 'array', items: integer }
export const point = { type: 'object', properties: { x: integer, y: integer } }
export const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})

/** A mock whose one operation is `GET /a`. */
export const mockWithResponses = (responses, options) =>
  mock(documentOf({ 'GET /a': { responses } }), options)

/** A mock whose one operation is `POST /t/{id}`. */
export const mockWithConditions = (conditions, operation, options) =>
  mock(documentOf({ 'POST /t/{id}': { ...operation, ...logic(...conditions) } }), options)

/** A mock whose one operation, `POST /a`, takes a user as JSON, a form or multipart. */
export function mockWithUserBody(responses, validate) {
  const schemas = {
    Base: {
      properties: {
        id: { ...integer, readOnly: true },
        password: { type: 'string', writeOnly: true },
      },
    },
    User: {
      allOf: [
        ref('Base'),
        {
          required: ['id', 'age', 'password'],
          properties: {
            age: integer,
            tags: integers,
            at: point,
            code: { type: 'string', format: 'even' },
            photo: { type: 'string', format: 'binary' },
          },
        },
      ],
    },
  }
  const media = { schema: ref('User') }
  const content = {
    'application/json': media,
    'application/x-www-form-urlencoded': media,
    'multipart/form-data': media,
  }
  return mock(
    documentOf(
      { 'POST /a': { requestBody: { required: true, content }, responses } },
      { components: { schemas } },
    ),
    { validate: { formats: { even: (text) => text.length % 2 === 0 }, ...validate } },
  )
}
