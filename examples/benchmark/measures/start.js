import { writeFileSync } from 'node:fs'
import { stringify } from 'yaml'
import { inProcess, median, ORIGIN, PEERS, prepare, ratio, SPECS, table } from '../common.js'

const ROUNDS = Number(process.env.ROUNDS ?? 21)
/** Some peers take seconds, so they join only the first rounds. */
const PEER_ROUNDS = process.env.PEERS === 'off' ? 0 : 3

const rows = []
for (const [name, { source, path }] of Object.entries(SPECS)) {
  const { file, document } = prepare(source, name)
  const requests = [{ url: ORIGIN + path }]
  const runs = { floor: { tool: 'floor', file }, specmock: { tool: 'specmock', file } }
  if (name !== 'Graph') {
    runs.yaml = { tool: 'specmock', file: file.replace(/json$/, 'yaml') }
    writeFileSync(runs.yaml.file, stringify(document, { aliasDuplicateObjects: false }))
    // The first run fills the cache.
    inProcess('client.js', { ...runs.yaml, requests })
  }
  for (const tool of PEER_ROUNDS > 0 ? PEERS : []) runs[tool] = { tool, file }
  const results = Object.fromEntries(Object.keys(runs).map((key) => [key, []]))
  for (let round = 0; round < ROUNDS; round++) {
    for (const [key, run] of Object.entries(runs)) {
      if (PEERS.includes(key) && (round >= PEER_ROUNDS || results[key].length < round)) continue
      const result = inProcess('client.js', { ...run, requests }, 60_000)
      if (result?.answers[0].status === 200) results[key].push(result)
    }
  }
  const of = (key, unit) => median(results[key].map((result) => result[unit]))
  // Each run is set against the floor's in the same round, as the machine's speed drifts.
  const against = (key, unit) =>
    ratio(median(results[key].map((result, round) => result[unit] / results.floor[round][unit])), 1)
  function cell(key) {
    if (!results[key]) return 'not run'
    if (results[key].length === 0) return 'no answer'
    return ['ms', 'mb'].map((unit) => against(key, unit)).join(', ')
  }
  rows.push([
    name,
    `${of('floor', 'ms').toFixed(0)} ms, ${of('floor', 'mb').toFixed(0)} MB`,
    ...['specmock', 'yaml', ...PEERS].map(cell),
  ])
}
table(['Start-up: time, peak memory', 'floor', 'specmock', 'specmock, YAML again', ...PEERS], rows)
