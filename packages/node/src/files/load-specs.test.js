import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadSpec } from '@specmock/core'
import { loadSpecs } from '@specmock/node'
import { describe, expect, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { folderWith, tinySpec } from '../../test/support/files.js'
import { answerOf, NODE, SPLIT } from '../../test/support/specs.js'

describe('references to other files', () => {
  test('an example comes from its externalValue', async () => {
    const specs = await loadSpecs(folderWith(SPLIT), { strict: true })
    expect(await answerOf(specs, '/hello?__code=404')).toEqual({ gone: true })
  })

  test('a mistake is reported in the file that has it', async () => {
    const folder = folderWith({
      ...SPLIT,
      'my paths/hello.yaml': 'get:\n  x-custom-logic:\n    conditions:\n      - type: xor\n',
    })
    await expect(loadSpecs(join(folder, 'api.yaml'))).rejects.toMatchObject({
      file: join(folder, 'my paths/hello.yaml'),
      line: 4,
    })
  })

  test('a missing file costs only what refers to it', async () => {
    const { 'schemas.json': _, ...files } = SPLIT
    const [spec] = await loadSpecs(folderWith(files))
    expect(spec.warnings).toMatchObject([
      { line: 4, message: expect.stringContaining('schemas.json: There is no such file') },
    ])
    expect(await answerOf(spec, '/hello?__code=404')).toEqual({ gone: true })
  })

  test('an overlay reaches a path item in another file, and extends picks its spec', async () => {
    const overlay = `extends: ./api.yaml\nactions:\n- target: $.paths['/hello'].get\n  update: { x-custom-logic: { conditions: [{ response: { body: overlaid } }] } }`
    const folder = folderWith({ ...SPLIT, 'b.yaml': tinySpec('b', '/b'), 'overlay.yaml': overlay })
    expect(
      await answerOf(await loadSpecs(folder, { overlays: join(folder, 'overlay.yaml') })),
    ).toBe('overlaid')
  })
})

describe('a URL', () => {
  const serving = (files) =>
    listenWith((request, response) => {
      const content = files[decodeURIComponent(request.url.slice(1))]
      response
        .writeHead(content ? 200 : 404)
        .end(typeof content === 'object' ? JSON.stringify(content) : content)
    })
  const referringTo = ($ref) => ({
    openapi: '3.1.0',
    paths: {
      '/hello': {
        get: { responses: { 200: { content: { 'application/json': { schema: { $ref } } } } } },
      },
    },
  })

  test('loads with its references', async () => {
    expect(await answerOf(await loadSpec(`${await serving(SPLIT)}/api.yaml`))).toEqual(NODE)
  })

  test('reads no local file', async () => {
    const local = pathToFileURL(join(folderWith({ 'a.json': { const: 'local' } }), 'a.json')).href
    const origin = await serving({ 'api.json': referringTo(local) })
    await expect(
      loadSpecs(`${origin}/api.json`, { strict: true, allowOrigins: true }),
    ).rejects.toThrow('only a spec that is itself a file')
  })

  test('reads another origin only when it is allowed', async () => {
    const other = await serving({ 'a.json': { const: 'other' } })
    const origin = await serving({ 'api.json': referringTo(`${other}/a.json`) })
    await expect(loadSpecs(`${origin}/api.json`, { strict: true })).rejects.toThrow(
      `allowOrigins: ['${other}']`,
    )
    expect(await answerOf(await loadSpecs(`${origin}/api.json`, { allowOrigins: [other] }))).toBe(
      'other',
    )
  })

  test('reaches no other origin by a redirect', async () => {
    const other = await serving({ 'a.json': { const: 'other' } })
    const origin = await listenWith((request, response) =>
      request.url === '/api.json'
        ? response.end(JSON.stringify(referringTo('moved.json')))
        : response.writeHead(302, { location: `${other}/a.json` }).end(),
    )
    await expect(loadSpecs(`${origin}/api.json`, { strict: true })).rejects.toThrow(
      `allowOrigins: ['${other}']`,
    )
  })

  test('that was redirected is the base of its references', async () => {
    const files = await serving(SPLIT)
    const origin = await listenWith((_, response) =>
      response.writeHead(302, { location: `${files}/api.yaml` }).end(),
    )
    expect(await answerOf(await loadSpec(`${origin}/latest`))).toEqual(NODE)
  })
})
