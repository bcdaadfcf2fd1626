import { expect, test } from 'vitest'
import { object, string } from '../../../test/documents.js'
import { answering, documentOf, mock, ref } from '../../../test/support.js'

test.each([
  [
    'oneOf with children that extend the parent',
    { oneOf: [ref('Cat'), ref('Dog')] },
    { cat: 'Cat', dog: '#/components/schemas/Dog' },
    ['cat', 'dog'],
  ],
  ['children alone', {}, undefined, ['Cat', 'Dog']],
])('a discriminator agrees with its variant: %s', async (_, union, mapping, [cat, dog]) => {
  const schemas = {
    Pet: {
      ...object({ kind: string }),
      ...union,
      discriminator: { propertyName: 'kind', mapping },
    },
    Cat: { allOf: [ref('Pet'), object({ lives: { const: 9 } })] },
    Dog: { allOf: [ref('Pet'), object({ bark: { const: true } })] },
  }
  const { get } = await mock(
    documentOf(
      {
        'GET /pets': answering({ type: 'array', items: ref('Pet') }),
        'GET /dog': answering(ref('Dog')),
      },
      { components: { schemas } },
    ),
  )
  expect(new Set(await get('/pets'))).toEqual(
    new Set([
      { kind: cat, lives: 9 },
      { kind: dog, bark: true },
    ]),
  )
  expect(await get('/dog')).toEqual({ kind: dog, bark: true })
})

const either = { oneOf: [ref('Bike'), ref('Van')] }

test.each([
  ['alone', either, (body) => body],
  ['in a list', { type: 'array', items: either }, (body) => body[0]],
  [
    'inside another oneOf',
    { oneOf: [object({ ride: either }), object({ other: either })] },
    (body) => body.ride ?? body.other,
  ],
])('a child that inherits its tag has no field of a sibling: %s', async (_, schema, pick) => {
  const schemas = {
    Vehicle: { ...object({ kind: string }), discriminator: { propertyName: 'kind' } },
    Bike: { allOf: [ref('Vehicle'), object({ gears: { const: 3 } }, [])] },
    Van: { allOf: [ref('Vehicle'), object({ seats: { const: 2 } }, [])] },
  }
  const document = documentOf({ 'GET /a': answering(schema) }, { components: { schemas } })
  const { get, logs } = await mock(document)
  expect([
    { kind: 'Bike', gears: 3 },
    { kind: 'Van', seats: 2 },
  ]).toContainEqual(pick(await get('/a')))
  expect(logs).toEqual([])
})

test('children that differ only in an inherited tag fill a list', async () => {
  const child = () => ({ allOf: [ref('Vehicle'), object({ wheels: { const: 2 } })] })
  const Vehicle = { ...object({ kind: string }), discriminator: { propertyName: 'kind' } }
  const components = { schemas: { Vehicle, Bike: child(), Van: child() } }
  const list = answering({ type: 'array', items: either })
  const { get } = await mock(documentOf({ 'GET /a': list }, { components }))
  expect((await get('/a'))[0]).toEqual({ kind: expect.stringMatching(/Bike|Van/), wheels: 2 })
})
