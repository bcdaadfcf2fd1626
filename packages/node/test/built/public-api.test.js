import { readdirSync, readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { currentFacts, listedFacts, parseList } from '../support/public-api.js'

// The lists are kept by hand. They are no snapshots, so that `vitest -u` cannot accept a removal.
const folder = new URL('../public-api/', import.meta.url)
const lists = readdirSync(folder).map((file) => ({
  file,
  items: parseList(readFileSync(new URL(file, folder), 'utf8')),
}))
const listed = lists.flatMap(({ items }) => items)
const without = (facts, others) => facts.filter((fact) => !others.includes(fact))

let current
beforeAll(() => {
  current = currentFacts(listed)
})

test.each(lists)('all that $file lists is still there', ({ items }) => {
  const remedy = 'What a release offers has to keep working, so put these back'
  expect(without(listedFacts(items), current), remedy).toEqual([])
})

test('nothing is public without being listed', () => {
  const remedy = 'If these are meant to be public, add them to public-api/unreleased.txt'
  expect(without(current, listedFacts(listed)), remedy).toEqual([])
})
