import { expect, test, vi } from 'vitest'
import { listenWith } from '../../test/loopback.js'
import { answering, documentOf, mock, ref } from '../../test/support.js'

const freeze = (value) =>
  typeof value === 'object' && value
    ? Object.freeze(value) && Object.values(value).every(freeze)
    : true

test('chains, escapes, anchors and path items load, and the source is never changed', async () => {
  const document = documentOf(
    {
      'GET /a/{b}': answering({
        properties: { chain: ref('A'), escaped: ref('c~1d%20e'), anchor: { $ref: '#leaf' } },
      }),
    },
    {
      components: {
        schemas: { A: ref('B'), B: { $anchor: 'leaf', const: 1 }, 'c/d e': { const: 2 } },
      },
    },
  )
  document.paths['/alias'] = { $ref: '#/paths/~1a~1%7Bb%7D' }
  freeze(document)
  expect(await (await mock(document)).get('/alias')).toEqual({ chain: 1, escaped: 2, anchor: 1 })
})

test('a dereferenced, cyclic object loads', async () => {
  const node = { type: 'object', properties: { n: { const: 1 } } }
  node.properties.next = node
  expect(await (await mock(documentOf({ 'GET /a': answering(node) }))).get('/a')).toEqual({
    n: 1,
    next: { n: 1 },
  })
})

test('a $ref in an example is data, and is not fetched', async () => {
  const listener = vi.fn((_, response) => response.end('{}'))
  const origin = await listenWith(listener)
  const example = { $ref: `${origin}/x` }
  const { get, logs } = await mock(documentOf({ 'GET /a': answering({}, { example }) }))
  expect(await get('/a')).toEqual(example)
  expect(logs).toEqual([])
  expect(listener).not.toHaveBeenCalled()
})
