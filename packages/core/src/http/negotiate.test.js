import { expect, test } from 'vitest'
import { negotiate } from './negotiate.ts'

const JSON_TYPE = 'application/json'
const V1 = 'application/json; version=1'
const V2 = 'application/json; version=2'

test.each([
  ['a vendor type falls back on JSON', [JSON_TYPE], 'application/vnd.shop.v3+json', JSON_TYPE],
  [
    'a vendor type falls back on XML',
    [JSON_TYPE, 'application/xml'],
    'application/vnd.shop+xml',
    'application/xml',
  ],
  [
    'a declared vendor type wins',
    [JSON_TYPE, 'application/vnd.a+json'],
    'application/vnd.a+json',
    'application/vnd.a+json',
  ],
  [
    'a type that is accepted outright wins over a fallback',
    [JSON_TYPE, 'text/csv'],
    'application/vnd.a+json, text/csv;q=0.1',
    'text/csv',
  ],
  [
    'a refused type is no fallback',
    [JSON_TYPE],
    'application/vnd.a+json, application/json;q=0',
    undefined,
  ],
  ['another syntax is no fallback', ['text/csv'], 'application/vnd.a+json', undefined],
  ['a parameter chooses', [V1, V2], 'application/json;version=2', V2],
  ['a quoted parameter chooses', [V1, V2], 'application/json; VERSION="2"', V2],
  ['a parameter chooses over the bare type', [JSON_TYPE, V2], V2, V2],
  ['quality decides between versions', [V1, V2], `${V1};q=0.5, ${V2}`, V2],
  ['an undeclared version gets the first', [V1, V2], 'application/json; version=9', V1],
  ['a charset chooses nothing', [JSON_TYPE], 'application/json; charset=utf-16', JSON_TYPE],
])('%s', (_, declared, accept, wanted) => {
  expect(negotiate(declared, accept)?.key).toBe(wanted)
})
