import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterAll } from 'vitest'

export const REPOSITORY = resolve(import.meta.dirname, '../../../..')
export const example = (path) => join(REPOSITORY, 'examples', path)

const cleanups = []
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())))

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const folder = realpathSync(mkdtempSync(join(parent, 'specmock-')))
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }))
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

/** A real server on loopback; gives its origin. */
export async function listenWith(listener) {
  const server = createServer(listener)
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready))
  cleanups.push(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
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
