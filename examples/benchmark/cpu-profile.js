// Samples one kind of work in a new process, and prints the milliseconds of each part of it.
import { Session } from 'node:inspector/promises'
import { setupServer } from 'msw/node'

const { file, url, repeats, options } = JSON.parse(process.argv[2])

/** A sample counts for the innermost of these functions that is on its stack. */
const PARTS = {
  'Reading and parsing the spec': ['readSource', 'readText', 'parseText'],
  'Checking references and rules': ['buildSpec'],
  'Listing operations and routing': ['listOperations', 'createConfig', 'matchAnywhere', 'match'],
  'Loading modules': [],
  'Choosing a depth for the body': ['measureDepth'],
  'Reading names and descriptions': ['inferMaker', 'makersFor', 'preferredSpan'],
  'Generating values': ['generateRoot'],
  'JSON.stringify': ['stringifyJson'],
  'Garbage collection': ['(garbage collector)'],
  'MSW, fetch and the rest': [],
}
const partOfFunction = new Map(
  Object.entries(PARTS).flatMap(([part, names]) => names.map((name) => [name, part])),
)

function partsOf({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const partById = new Map()
  function label({ id, callFrame, children = [] }, outer) {
    const isLoader = callFrame.url.startsWith('node:internal/modules')
    const part = isLoader
      ? 'Loading modules'
      : (partOfFunction.get(callFrame.functionName) ?? outer)
    partById.set(id, part)
    for (const child of children) label(byId.get(child), part)
  }
  label(nodes[0], 'MSW, fetch and the rest')
  const parts = Object.fromEntries(Object.keys(PARTS).map((part) => [part, 0]))
  for (const [index, id] of samples.entries()) {
    parts[partById.get(id)] += (timeDeltas[index + 1] ?? 0) / 1000 / (repeats ?? 1)
  }
  return parts
}

const server = setupServer()
server.listen({ onUnhandledRequest: 'error' })
let count = 0
async function request(times = 1) {
  for (let left = times; left > 0; left--)
    await (await fetch(url + (repeats ? count++ : ''))).text()
}
async function setUp() {
  server.use(...(await (await import('./tools/specmock.js')).handlers(file, { ...options })))
}

// Node loads its fetch on first use, which the floor pays for too.
new Response('')
if (repeats) await setUp().then(() => request(repeats))
const session = new Session()
session.connect()
await session.post('Profiler.enable')
await session.post('Profiler.start')
if (!repeats) await setUp()
await request(repeats)
console.log(JSON.stringify(partsOf((await session.post('Profiler.stop')).profile)))
process.exit()
