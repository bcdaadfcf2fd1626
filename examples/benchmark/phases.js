// specmock's start-up in a new process, phase by phase, in milliseconds.
import { readFileSync } from 'node:fs'
import 'msw'
import 'msw/node'

const { file, url, onlyParse } = JSON.parse(process.argv[2])
const phases = {}
async function time(name, work) {
  const start = performance.now()
  const result = await work()
  phases[name] = performance.now() - start
  return result
}

if (onlyParse) {
  await time('Read and JSON.parse, as the floor does', () => JSON.parse(readFileSync(file, 'utf8')))
} else {
  const { setupMockServer } = await time('Import specmock', () => import('@specmock/node'))
  const { api } = await time('Load: read, parse, check references, list operations', () =>
    setupMockServer(file, { log: () => {} }),
  )
  await time('Import faker', () => import('@faker-js/faker/locale/en'))
  await time('First answer: import the generator, and run it cold', () => api.fetch(url))
}
console.log(JSON.stringify(phases))
