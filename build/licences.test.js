import { expect, test } from 'vitest'
import { folderWith } from '../packages/node/test/support/files.js'
import { writeNotice } from './licences.ts'

const install = (name, files) =>
  folderWith({ 'package.json': { name, version: '1.2.3' }, ...files })

test('a notice has the name, the version and the text', () => {
  const folder = install('tiny', { 'LICENSE.md': 'Use it freely.\n' })
  expect(writeNotice(folder)).toBe('# tiny 1.2.3\n\nUse it freely.\n')
})

test('a package without a licence file gets our copy of it', () => {
  expect(writeNotice(install('@cfworker/json-schema'))).toContain('2020 Jeremy Danyow')
})

test.each([
  ['missing', {}],
  ['blank', { LICENSE: '\n' }],
])('a %s licence is refused, with the place for a copy', (_, files) => {
  expect(() => writeNotice(install('@tiny/lib', files))).toThrow(
    /@tiny\/lib 1.2.3 .* no licence text.* build\/licences\/tiny-lib.txt/,
  )
})
