import { expect, test } from 'vitest'
import { folderWith } from '../../../../node/test/support/files.js'
import { mayNameLocale } from './locale-use.ts'
import localesLoader from './locales-loader.ts'

test.each([
  `export const options = { data: { size: 'empty', locale: 'de' } }`,
  `const data = {\n  locale,\n}`,
  `options.data.locale = navigator.language`,
  `{ "data": { "locale": "de" } }`,
  `import { createMockApi } from '@specmock/core'\nconst mine = { locale }`,
])('%j may name a locale', (code) => {
  expect(mayNameLocale(code)).toBe(true)
})

test.each([
  `import { createMockApi } from '@specmock/core'`,
  `i18n.init({ locale: 'de' })`,
  `const { data } = useQuery(); data.toLocaleString(locale)`,
])('%j names none', (code) => {
  expect(mayNameLocale(code)).toBe(false)
})

const MOCK = { 'src/mock.js': `import '@specmock/msw/browser'` }
const NAMED = `export default { data: { locale: 'de' } }`

test.each([
  ['are left out of an app that names none', MOCK, false],
  ['are left out although a dependency names one', { ...MOCK, 'node_modules/a.js': NAMED }, false],
  ['stay where another module names one', { ...MOCK, 'src/deep/options.ts': NAMED }, true],
  ['stay where Storybook names one', { ...MOCK, '.storybook/preview.js': NAMED }, true],
  ['stay where the mock is set up elsewhere', { 'src/main.js': '' }, true],
])('under webpack, the locales %s', (_, files, areKept) => {
  const output = localesLoader.call({ rootContext: folderWith(files), cacheable() {} }, 'locales')
  expect(output === 'locales').toBe(areKept)
})
