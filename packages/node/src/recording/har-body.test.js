import zlib from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { recordExchange } from '../../test/support/recording.js'

const { gzipSync, deflateSync, deflateRawSync, brotliCompressSync, zstdCompressSync } = zlib
const PADDING = 'abcdefg '.repeat(50)
const BODY = JSON.stringify({ token: 'S', text: PADDING })
const REDACTED = JSON.stringify({ token: 'REDACTED', text: PADDING })
const PNG = Buffer.from([137, 80, 78, 71, 0, 255])

function record(body, coding, { type = 'application/json', limits } = {}) {
  const headers = { 'content-type': type, ...(coding && { 'content-encoding': coding }) }
  const request = new Request('http://localhost/a?token=S', { method: 'POST', headers, body })
  return recordExchange({ request, response: new Response(body, { headers }), limits })
}

function expectLeftOut({ entry, warnings }, words) {
  expect([entry.request.postData, entry.response.content.text]).toEqual([undefined, undefined])
  expect(warnings).toEqual([
    expect.stringMatching(`^The request body of POST /a is left out.*${words}`),
    expect.stringMatching(`^The response body of POST /a is left out.*${words}`),
  ])
}

test.each([
  ['gzip', 'GZIP', gzipSync(BODY)],
  ['deflate', 'deflate', deflateSync(BODY)],
  ['deflate without its header', 'deflate', deflateRawSync(BODY)],
  ['deflate under the name gzip', 'x-gzip', deflateSync(BODY)],
  ['brotli', 'br', brotliCompressSync(BODY)],
  ['zstd', 'zstd', zstdCompressSync(BODY)],
  [
    'zstd in two frames',
    'zstd',
    Buffer.concat([BODY.slice(0, 9), BODY.slice(9)].map((part) => zstdCompressSync(part))),
  ],
  ['two compressions', 'gzip, br', brotliCompressSync(gzipSync(BODY))],
  ...['gzip', 'deflate', 'br', 'zstd'].map((name) => [`${name} that was undone`, name, BODY]),
])('%s is recorded as text without its secret', async (_, coding, body) => {
  const { entry, warnings } = await record(body, coding)
  expect([entry.request.postData.text, entry.response.content.text]).toEqual([REDACTED, REDACTED])
  expect(warnings).toEqual([])
})

test.each(['gzip', 'br'])('a file whose %s was undone is kept', async (coding) => {
  const { entry } = await record(PNG, coding, { type: 'image/png' })
  expect(entry.response.content.text).toBe(PNG.toString('base64'))
})

test.each([
  ['damaged gzip', 'gzip', gzipSync(BODY).subarray(0, -9)],
  ['damaged brotli', 'br', brotliCompressSync(BODY).subarray(0, -3)],
  ['an unknown coding', 'snappy', deflateSync(BODY)],
  ['compression that is not named', undefined, gzipSync(BODY)],
  ['UTF-16 that is not named', undefined, Buffer.from(BODY, 'utf16le')],
])('%s is left out, with a warning', async (_, coding, body) => {
  expectLeftOut(await record(body, coding), 'cannot be searched for secrets')
})

test('zstd is left out in a Node that lacks it', async () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue({})
  vi.stubGlobal('DecompressionStream', undefined)
  expectLeftOut(await record(zstdCompressSync(BODY), 'zstd'), 'Node 22.15')
})

test('without zlib, as in a browser, DecompressionStream does the work', async () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue({})
  expect((await record(gzipSync(BODY), 'gzip')).entry.response.content.text).toBe(REDACTED)
})

test.each([
  [undefined, BODY],
  ['gzip', gzipSync(BODY)],
  ['zstd', zstdCompressSync(BODY)],
])('with the coding %s, the limit holds to the byte', async (coding, body) => {
  const recordWithin = (recordedBytes) => record(body, coding, { limits: { recordedBytes } })
  expect((await recordWithin(BODY.length)).entry.response.content.text).toBe(REDACTED)
  expectLeftOut(await recordWithin(BODY.length - 1), 'limits.recordedBytes')
})

test('an endless body is read only up to the limit', async () => {
  const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(10)) })
  const limits = { recordedBytes: 100 }
  const { entry, warnings } = await recordExchange({ response: new Response(body), limits })
  expect(entry.response.content.comment).toContain('past the limit of 100')
  expect(warnings).toHaveLength(1)
})

test('a response that breaks off has no entry, and a warning', async () => {
  const body = new ReadableStream({ pull: (controller) => controller.error(new Error('cut')) })
  expect(await recordExchange({ response: new Response(body) })).toEqual({
    entry: undefined,
    warnings: [expect.stringContaining('It broke off (cut)')],
  })
})
