import { inProcess, median, ORIGIN, prepare, SPECS, table } from '../common.js'

const names = ['Petstore', 'Stripe', 'Graph']
const columns = names.map((name) => {
  const input = { file: prepare(SPECS[name].source, name).file, url: ORIGIN + SPECS[name].path }
  return Array.from({ length: 7 }, () => ({
    ...inProcess('phases.js', { ...input, onlyParse: true }),
    ...inProcess('phases.js', input),
  }))
})
const rows = Object.keys(columns[0][0]).map((phase) => [
  phase,
  ...columns.map((runs) => `${median(runs.map((run) => run[phase])).toFixed(0)} ms`),
])
table(['Where start-up goes', ...names], rows)
