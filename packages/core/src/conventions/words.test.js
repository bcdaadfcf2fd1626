import { expect, test } from 'vitest'
import { matchWords } from './words.ts'

test.each([
  [{ name: 'os, operating system' }, ['os', 'operating system'], ['guest os', 'system']],
  [{ ending: 'url' }, ['url', 'avatar url'], ['curl', 'url type']],
  [{ having: 'due' }, ['due', 'next due date'], ['overdue', 'dues']],
  [{ name: 'login', ending: 'handle' }, ['login', 'user handle'], ['last login']],
  [{ name: '{home, work} phone' }, ['home phone', 'work phone'], ['home', 'phone']],
  [{ name: 'colo(u)r( code)' }, ['color', 'colour code'], ['color name']],
  [{ name: 'first-name' }, ['first name', 'firstname'], ['first']],
  [{ name: 'line [3-5]' }, ['line 4'], ['line 2']],
  [{ name: 'sha [0-9]+' }, ['sha 1', 'sha 256'], ['sha', 'sha sum']],
  [{ name: '*phone' }, ['phone', 'telephone'], ['home phone']],
  [{ ending: '* at' }, ['paid at', 'last paid at'], ['at', 'format']],
  [{ name: '??*able' }, ['taxable'], ['table']],
  [{ name: 'date of **' }, ['date of birth', 'date of first sale'], ['date of']],
])('%j finds %j, but not %j', (patterns, fitting, others) => {
  expect([...fitting, ...others].filter(matchWords(patterns))).toEqual(fitting)
})
