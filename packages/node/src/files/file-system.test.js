import { loadSpecs } from '@specmock/node'
import { describe, expect, test } from 'vitest'
import { folderWith, tinySpec } from '../../test/support/files.js'
import { answerOf } from '../../test/support/specs.js'

describe('files as people save them', () => {
  const text = tinySpec('"Café €5"')
  const load = async (bytes, options) =>
    answerOf(await loadSpecs(folderWith({ 'API.YAML': bytes }), options))
  const legacy = Buffer.from(text.replace('€', '\x80'), 'latin1')

  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
  ])('%s', async (_, bytes) => expect(await load(bytes)).toBe('Café €5'))

  test('a legacy code page has to be named', async () => {
    await expect(load(legacy)).rejects.toMatchObject({
      line: 10,
      message: expect.stringContaining('option encoding'),
    })
    expect(await load(legacy, { encoding: 'windows-1252' })).toBe('Café €5')
  })
})
