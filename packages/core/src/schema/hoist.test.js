import { expect, test } from 'vitest'
import { answering, documentOf, ref } from '../../test/support.js'
import { loadSpec } from '../index.ts'
import { hoistSchemas } from './hoist.ts'

test('the schema that a $dynamicRef is bound to becomes a component', async () => {
  const schemas = {
    List: { items: { $dynamicRef: '#item' }, $defs: { any: { $dynamicAnchor: 'item' } } },
    Counts: { ...ref('List'), $defs: { count: { $dynamicAnchor: 'item', type: 'integer' } } },
  }
  const spec = await loadSpec(
    documentOf({ 'GET /a': answering(ref('Counts')) }, { components: { schemas } }),
  )
  expect(hoistSchemas(spec.document).components.schemas).toMatchObject({
    Counts: ref('List_'),
    List_: { items: ref('count') },
    count: { type: 'integer' },
  })
})

test('a mapping follows its schema into the components', () => {
  const discriminator = { propertyName: 'kind', mapping: { c: '#/definitions/Cat' } }
  const document = { definitions: { Cat: {} }, components: { schemas: { Pet: { discriminator } } } }
  expect(hoistSchemas(document).components.schemas.Pet.discriminator.mapping.c).toBe(
    ref('Cat').$ref,
  )
})
