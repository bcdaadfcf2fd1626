import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { parse } from 'yaml'
import { folderWith } from './files.js'
import { specmock } from './in-process.js'

export const info = { title: 'Pets', version: '1' }
export const to = ($ref) => ({ $ref })
export const named = (name) => to(`#/components/schemas/${name}`)
export const replying = (media) => ({ description: 'OK', content: { 'application/json': media } })
const getting = (media) => ({ get: { operationId: 'get', responses: { 200: replying(media) } } })
export const specWith = (media, more) => ({
  openapi: '3.1.0',
  info,
  paths: { '/a': getting(media) },
  ...more,
})
export const mediaOf = (document) =>
  document.paths['/a'].get.responses[200].content['application/json']
export const PET = { properties: { id: { type: 'integer' }, name: { type: 'string' } } }

export async function bundle(files, flags = [], output = 'out.json') {
  const cwd = folderWith(files)
  const result = await specmock(['bundle', 'api.json', '-o', output, ...flags], { cwd })
  const path = join(cwd, output)
  const text = existsSync(path) ? readFileSync(path, 'utf8') : undefined
  return { ...result, cwd, text, document: text && parse(text) }
}

/** As `bundle`, where nothing may be left out or answered differently. */
export async function bundleWhole(...args) {
  const result = await bundle(...args)
  expect(result).toMatchObject({ code: 0, stderr: '' })
  expect(result.text).not.toContain('x-specmock')
  return result
}
