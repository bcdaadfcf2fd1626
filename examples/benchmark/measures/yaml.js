import { rmSync, statSync, writeFileSync } from 'node:fs'
import { stringify } from 'yaml'
import {
  CACHE,
  cost,
  costAgainst,
  inProcess,
  ORIGIN,
  prepare,
  ROUNDS,
  SPECS,
  table,
} from '../common.js'

const rows = []
for (const name of ['Petstore', 'GitHub', 'Stripe']) {
  const { file: json, document } = prepare(SPECS[name].source, name)
  const file = json.replace(/json$/, 'yaml')
  writeFileSync(file, stringify(document, { aliasDuplicateObjects: false }))
  function run(tool) {
    const requests = [{ url: ORIGIN + SPECS[name].path }]
    const result = inProcess('client.js', { tool, file, requests })
    if (result?.answers[0].status !== 200) throw new Error(`${tool} failed on ${file}`)
    return result
  }
  const floor = []
  const first = []
  const second = []
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(CACHE, { recursive: true, force: true })
    floor.push(run('floor'))
    first.push(run('specmock'))
    second.push(run('specmock'))
  }
  const size = `${(statSync(file).size / 1e6).toFixed(2)} MB`
  rows.push([
    `${name}, ${size}`,
    cost(floor),
    costAgainst(floor, first),
    costAgainst(floor, second),
  ])
}
table(['Start-up from YAML: time, peak memory', 'floor', 'empty cache', 'filled cache'], rows)
