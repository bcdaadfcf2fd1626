import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterFile } from '../../../../test/cleanups.js'

export const REPOSITORY = resolve(import.meta.dirname, '../../../..')
export const example = (path) => join(REPOSITORY, 'examples', path)

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const folder = realpathSync(mkdtempSync(join(parent, 'specmock-')))
  afterFile(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content)
        ? content
        : JSON.stringify(content, null, 2),
    )
  }
  return folder
}

/** A spec whose one operation answers with `example`. */
export const tinySpec = (example = 'hello', path = '/hello') => `openapi: 3.0.3
info: { title: Tiny, version: 1 }
paths:
  ${path}:
    get:
      operationId: get${path.replace(/\W/g, '')}
      responses:
        200:
          description: OK
          content: { application/json: { example: ${example} } }
`
