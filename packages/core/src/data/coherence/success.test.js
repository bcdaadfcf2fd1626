import { expect, test } from 'vitest'
import { answering, documentOf, jsonOf, mock } from '../../../test/support.js'
import { generateFromSchema } from '../index.ts'

const id = { const: 1 }
const string = { type: 'string' }
const strings = { type: 'array', items: string }
const generate = (properties, more) => generateFromSchema({ properties, ...more })

test.each([
  ['null if it may be', { failure_code: { type: ['string', 'null'] } }, { failure_code: null }],
  ['an empty list', { errors: strings }, { errors: [] }],
  ['left out if it is optional', { lastError: { properties: { message: string } } }, {}],
])('an error in a success is %s', (_, properties, expected) => {
  expect(generate({ id, ...properties })).toEqual({ id: 1, ...expected })
})

test('a required error message is empty', () => {
  expect(generate({ id, errorMessage: string }, { required: ['errorMessage'] }).errorMessage).toBe(
    '',
  )
})

test('a nested error is cleared too', () => {
  expect(generate({ job: { properties: { id, error: string } } })).toEqual({ job: { id: 1 } })
})

test.each([
  ['a failed thing', { status: { const: 'failed' } }, {}],
  ['an error', { id }, { title: 'ApiError' }],
  ['a log entry', { level: string, message: string }, {}],
  ['an object with nothing else', {}, {}],
])('%s keeps its error', (_, properties, more) => {
  expect(generate({ ...properties, error: string }, more).error).toMatch(/could not be completed/)
})

test('an example of an error stays', () => {
  expect(generate({ id, error: { ...string, example: 'Oops' } }).error).toBe('Oops')
})

test('a count of errors stays', () => {
  expect(generate({ id, errors: { type: 'integer' } }).errors).toBeGreaterThan(0)
})

test('an operation that lists errors keeps them', async () => {
  const operation = answering({ properties: { id, errors: strings } })
  const { get } = await mock(documentOf({ 'GET /errors': operation }))
  expect((await get('/errors')).errors).not.toEqual([])
})

test('a failure keeps its errors, and they have its status', async () => {
  const errors = { type: 'array', items: { properties: { status: string } } }
  const responses = { 200: {}, 404: jsonOf({ properties: { id, errors } }) }
  const { get } = await mock(documentOf({ 'GET /a': { responses } }))
  expect((await get('/a?__code=404')).errors[0]).toEqual({ status: '404' })
})
