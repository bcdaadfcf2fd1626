import { createMockApi } from '@specmock/core'
import { loadSpecs, setupMockServer } from '@specmock/node'
import { median, ORIGIN, prepare, ratio, SEALED, SPECS, table } from '../common.js'

const apis = {}
for (const name of ['GitHub', 'Graph']) {
  const api = createMockApi(await loadSpecs(prepare(SPECS[name].source, name).file), {
    log: 'silent',
  })
  // Paths of one length, as a longer one has more to match in any spec.
  const alike = api.operations.filter(({ path }) => path.split('/').length === 6)
  const spread = alike.filter((_, index) => index % Math.ceil(alike.length / 150) === 0)
  apis[name] = {
    api,
    times: [],
    requests: spread.map(
      ({ method, path }) => new Request(ORIGIN + path.replace(/\{.*?\}/g, '1'), { method }),
    ),
  }
}
for (let round = 0; round < 200; round++) {
  for (const { api, times, requests } of Object.values(apis)) {
    const start = performance.now()
    for (const request of requests) api.match(request)
    times.push(((performance.now() - start) * 1000) / requests.length)
  }
}
const matchRows = Object.entries(apis).map(([name, { api, times }]) => [
  name,
  api.operations.length,
  `${median(times).toFixed(1)} µs`,
  ratio(median(times), median(apis.GitHub.times)),
])
table(['api.match, on paths of five segments', 'operations', 'time', 'against GitHub'], matchRows)

for (const name of Object.keys(apis)) delete apis[name]
const { server } = await setupMockServer(prepare(SPECS.Petstore.source, 'Petstore').file)
server.listen(SEALED)
const heaps = []
for (let count = 1; count <= 100_000; count++) {
  await (await fetch(`${ORIGIN}/pet/${count}`)).text()
  if (count % 20_000 !== 0) continue
  // Finalizers run between collections.
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 20, globalThis.gc()))
  }
  heaps.push([count, `${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB`])
}
table(
  ['Requests, each for a new pet', ...heaps.map(([count]) => count)],
  [['Heap after collection', ...heaps.map(([, size]) => size)]],
)
