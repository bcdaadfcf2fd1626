import { setupServer } from 'msw/node'
import { median, ORIGIN, PEERS, prepare, ratio, SEALED, SPECS, table } from '../common.js'

const server = setupServer()
server.listen(SEALED)
const peers = process.env.PEERS === 'off' ? [] : PEERS
const handlersOf = async (tool, file, options = {}) =>
  (await import(`../tools/${tool}.js`)).handlers(file, options)

/** Median milliseconds a request for each set of handlers, which take turns. */
async function race(contenders, urlOf, init) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  let count = 0
  for (let round = -5; round < 25; round++) {
    for (const [name, handlers] of Object.entries(contenders)) {
      server.resetHandlers(...handlers)
      const end = performance.now() + 60
      do {
        const start = performance.now()
        const response = await fetch(urlOf(count++), init)
        await response.text()
        if (round >= 0 && response.ok) times[name].push(performance.now() - start)
      } while (performance.now() < end)
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)]))
}

async function compare(label, file, contenders, route, urlOf, init) {
  server.resetHandlers(...contenders.specmock)
  const ours = await fetch(urlOf(-1), init)
  const [body, headers] = [await ours.text(), [...ours.headers]]
  const floor = await handlersOf('floor', file, {
    url: ORIGIN + route,
    body,
    headers,
    method: init ? 'post' : 'get',
  })
  const times = await race({ floor, ...contenders }, urlOf, init)
  return [
    label,
    `${times.floor.toFixed(2)} ms`,
    ...Object.keys(contenders).map((name) =>
      times[name] ? ratio(times[name], times.floor) : 'no answer',
    ),
  ]
}

async function contendersFor(file, options) {
  const contenders = {}
  for (const tool of ['specmock', ...peers]) {
    contenders[tool] = await handlersOf(tool, file, options)
  }
  return contenders
}

const { file } = prepare(SPECS.GitHub.source, 'GitHub')
const contenders = await contendersFor(file)
const post = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: '{"title":"A bug","labels":["bug"]}',
}
const rows = []
for (const [label, path, init] of [
  ['First route', '/'],
  ['A repository', '/repos/octocat/hello'],
  ['Last JSON route, with a query', '/users/octocat/subscriptions?per_page=5'],
  ['POST of an issue, validated', '/repos/octocat/hello/issues', post],
]) {
  rows.push(await compare(label, file, contenders, path.split('?')[0], () => ORIGIN + path, init))
}

// The other tools do not infer a store. The list comes first, as each create makes it longer.
const stateful = { specmock: await handlersOf('specmock', file, { stateful: true }) }
server.resetHandlers(...stateful.specmock)
const [{ full_name: stored }] = await (await fetch(`${ORIGIN}/user/repos`)).json()
const issues = `/repos/${stored}/issues`
for (const [label, init] of [
  ['A stateful list of issues'],
  ['A stateful create of an issue', post],
]) {
  const row = await compare(label, file, stateful, issues, () => ORIGIN + issues, init)
  rows.push([...row, ...peers.map(() => 'not run')])
}

const generated = prepare(SPECS.GitHub.source, 'GitHub-generated', ({ paths }) => {
  delete paths['/repos/{owner}/{repo}'].get.responses[200].content['application/json'].examples
})
const generating = await contendersFor(generated.file, { dynamic: true })
const repository = (count) => `${ORIGIN}/repos/octocat/r${count}`
rows.push(
  await compare(
    'A new repository each time, generated',
    generated.file,
    generating,
    '/repos/:owner/:repo',
    repository,
  ),
)
const differences = []
for (const handlers of Object.values(generating)) {
  server.resetHandlers(...handlers)
  const [a, b] = [
    await (await fetch(repository(1))).json(),
    await (await fetch(repository(2))).json(),
  ]
  const keys = Object.keys(a)
  const differing = keys.filter((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]))
  differences.push(`${differing.length} of ${keys.length}`)
}
table(
  [`Warm request on GitHub's spec`, 'floor', 'specmock', ...peers],
  [...rows, ['Fields that differ between two of those', '', ...differences]],
)
process.exit()
