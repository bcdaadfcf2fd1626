import { expect, test } from 'vitest'
import { object, string } from '../../test/documents.js'
import { answering, documentOf, mock, ref } from '../../test/support.js'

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
