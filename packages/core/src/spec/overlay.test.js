import { expect, test } from 'vitest'
import { documentOf, failureOf } from '../../test/support.js'
import { createMockApi, loadSpec } from '../index.ts'

const document = documentOf({ 'GET /a': { tags: ['x', 'y', 'z'] }, "GET /it's": {} })
const overlay = (...actions) => ({ overlay: '1.1.0', actions })

test('update, remove and copy apply in order, to a copy', async () => {
  const overlays = [
    overlay(
      { target: '$.paths.*.get', update: { summary: 'S', tags: ['new'] } },
      { target: "$.paths['/a'].get.tags[?@ != 'y']", remove: true },
    ),
    overlay({ target: '$.info.title', copy: "$.paths['/a'].get.summary" }),
  ]
  const spec = await loadSpec(document, { overlays })
  expect(createMockApi(spec).operations.map(({ summary, tags }) => [summary, tags])).toEqual([
    ['S', ['y']],
    ['S', ['new']],
  ])
  expect(spec.document.info.title).toBe('S')
  expect(document.info.title).toBe('Test')
})

test.each([
  [{ target: "$.paths['/b'].get", update: {} }, 'matches nothing. Did you mean the path /a?'],
  [{ target: '$.info' }, 'does nothing'],
])('%j is a warning', async (action, words) => {
  const { warnings } = await loadSpec(document, { overlays: overlay(action) })
  expect(warnings).toMatchObject([
    { code: 'INVALID_OVERLAY', message: expect.stringContaining(words) },
  ])
})

test('under strict, a target that matches nothing throws', async () => {
  const overlays = overlay({ target: '$.nothing', remove: true })
  expect(await failureOf(loadSpec(document, { overlays, strict: true }))).toMatchObject({
    code: 'INVALID_OVERLAY',
  })
})

test.each([
  [{ target: '$.paths./a', update: {} }, 'not RFC 9535'],
  [{ target: '$.info', copy: '$.nothing' }, 'matches nothing'],
])('%j is an error', async (action, words) => {
  expect(await failureOf(loadSpec(document, { overlays: overlay(action) }))).toMatchObject({
    code: 'INVALID_OVERLAY',
    message: expect.stringContaining(words),
  })
})

test('a mistake in a rule points into the overlay', async () => {
  const text = `overlay: 1.0.0\nactions:\n  - target: $.paths['/a'].get\n    update:\n      x-custom-logic:\n        conditions:\n          - type: nand\n            response: {}`
  expect(await failureOf(loadSpec(document, { overlays: text }))).toMatchObject({
    code: 'INVALID_RULE',
    file: 'overlay 1',
    line: 7,
  })
})
