import {
  cost,
  costAgainst,
  inProcess,
  ORIGIN,
  PEERS,
  prepare,
  ROUNDS,
  SPECS,
  table,
} from '../common.js'

/** Some peers take seconds, so they join only the first rounds. */
const PEER_ROUNDS = 3
const peers = process.env.PEERS === 'off' ? [] : PEERS

const rows = []
for (const [name, { source, path }] of Object.entries(SPECS)) {
  const { file } = prepare(source, name)
  const requests = [{ url: ORIGIN + path }]
  const results = Object.fromEntries(['floor', 'specmock', ...peers].map((tool) => [tool, []]))
  for (let round = 0; round < ROUNDS; round++) {
    for (const [tool, runs] of Object.entries(results)) {
      if (peers.includes(tool) && (round >= PEER_ROUNDS || runs.length < round)) continue
      const result = inProcess('client.js', { tool, file, requests }, 60_000)
      if (result?.answers[0].status === 200) runs.push(result)
    }
  }
  const { floor, ...others } = results
  rows.push([name, cost(floor), ...Object.values(others).map((runs) => costAgainst(floor, runs))])
}
table(['Start-up: time, peak memory', 'floor', 'specmock', ...peers], rows)
