import { expect, test } from 'vitest'
import { findMediaType } from './media-type.ts'

const KEYS = ['a/b; v=1', 'a/b; v=2; mode=x', 'a/b; v=2', 'a/b', 'a/*']

test.each([
  ['a/b;v=2', 'a/b; v=2'],
  ['A/B ; V="2"; charset=utf-8', 'a/b; v=2'],
  ['a/b;mode=X;v=2', 'a/b; v=2; mode=x'],
  ['a/b; v=3', 'a/b'],
  ['a/b; charset=utf-8', 'a/b'],
  ['a/c; v=1', 'a/*'],
])('%s is described by %s', (sent, key) => {
  expect(findMediaType(KEYS, sent)).toBe(key)
})

test('a type whose parameters fit no key has the first key of that type', () => {
  expect(findMediaType(['a/*', 'a/b; v=1', 'a/b; v=2'], 'a/b; v=3')).toBe('a/b; v=1')
})
