import { expect, test } from 'vitest'
import { mockWithResponses } from '../../../test/documents.js'
import { failureOf } from '../../../test/support.js'

test.each([
  [{ data: { size: 'huge' } }, 'Option data.size'],
  [{ validate: { requests: true } }, 'Option validate.requests'],
  [{ delay: -1 }, 'Option delay'],
  [{ limits: { deep: 1 } }, 'Did you mean "depth"?'],
  [{ handlers: { GETb: {} } }, 'Did you mean "GETa"?'],
  [{ security: { key: () => true } }, 'no scheme "key"'],
])('the option %j is refused', async (options, words) => {
  expect((await failureOf(mockWithResponses({}, options))).message).toContain(words)
})
