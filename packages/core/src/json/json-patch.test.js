import { expect, test } from 'vitest'
import { applyJsonPatch } from './json-patch.ts'

const document = { a: [1, 2], 'b/c': { d: null }, big: 2n ** 60n }

test.each([
  [{ op: 'add', path: '/a/1', value: 9 }, { a: [1, 9, 2] }],
  [{ op: 'add', path: '/a/-', value: 9 }, { a: [1, 2, 9] }],
  [{ op: 'remove', path: '/a/0' }, { a: [2] }],
  [{ op: 'replace', path: '/b~1c/d', value: 1 }, { 'b/c': { d: 1 } }],
  [{ op: 'move', from: '/a/0', path: '/a/1' }, { a: [2, 1] }],
  [{ op: 'copy', from: '/a', path: '/e' }, { e: [1, 2] }],
  [{ op: 'test', path: '/b~1c', value: { d: null } }, {}],
])('applies %j', (operation, changed) => {
  expect(applyJsonPatch(document, [operation])).toEqual({ ...document, ...changed })
})

test('the empty pointer names the whole document', () => {
  expect(applyJsonPatch(document, [{ op: 'replace', path: '', value: 1 }])).toBe(1)
})

test.each([
  [{ op: 'add', path: '/a/3', value: 9 }, 'there is nothing at "/a/3"'],
  [{ op: 'add', path: '/a/01', value: 9 }, 'there is nothing'],
  [{ op: 'replace', path: '/x', value: 9 }, 'there is nothing'],
  [{ op: 'remove', path: '/a/-' }, 'there is nothing'],
  [{ op: 'add', path: '/toString/x', value: 9 }, 'there is nothing'],
  [{ op: 'add', path: '/__proto__/x', value: 9 }, 'there is nothing'],
  [{ op: 'move', from: '/b~1c', path: '/b~1c/d' }, 'there is nothing'],
  [{ op: 'test', path: '/a', value: [2, 1] }, '"/a" is not [2,1]'],
  [{ op: 'add', path: 'a', value: 9 }, 'is no JSON pointer'],
  [{ op: 'add', path: '/a' }, 'needs a "value"'],
  [null, '"op" is nothing'],
])('refuses %j', (operation, text) => {
  expect(() => applyJsonPatch(document, [operation])).toThrow(text)
})

test('refuses copies that double the document again and again', () => {
  const copies = Array.from({ length: 60 }, (_, index) => ({
    op: 'copy',
    from: '',
    path: `/${index}`,
  }))
  expect(() => applyJsonPatch({ text: 'x'.repeat(1000) }, copies)).toThrow('too large')
})
