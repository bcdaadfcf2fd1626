import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY } from './files.js'

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(REPOSITORY, folder, 'package.json'), 'utf8'))

export const PACKAGES = ['core', 'msw', 'node'].map((name) => ({
  name,
  manifest: manifestOf(`packages/${name}`),
}))

export const publicPaths = ({ exports }) =>
  Object.keys(exports).filter((path) => !/internal|package.json/.test(path))
