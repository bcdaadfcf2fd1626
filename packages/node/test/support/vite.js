import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { specmock } from '@specmock/node/vite'
import { createServer, preview } from 'vite'
import { example, folderWith } from './files.js'

/** A project inside the example app's folder, so that it finds the same packages. */
export const projectWith = (files) => folderWith(files, example('app/.scratch'))

/** The example app and its spec, in a folder where they can be edited. */
export function copyOfApp() {
  const root = projectWith({})
  for (const path of ['index.html', 'src', 'bookshelf.yaml'])
    cpSync(example(`app/${path}`), join(root, path), { recursive: true })
  return { root, specFile: join(root, 'bookshelf.yaml') }
}

export const configFor = (root, options) => ({
  root,
  configFile: false,
  cacheDir: join(root, 'node_modules/.vite'),
  logLevel: 'silent',
  plugins: [specmock(options)],
})

export async function startVite(config) {
  const server = await (
    await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } })
  ).listen()
  return { url: server.resolvedUrls.local[0], watcher: server.watcher, close: () => server.close() }
}

export async function serveFolder(outDir) {
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}

export const builtFiles = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(js|html)$/.test(name))
    .map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }))
