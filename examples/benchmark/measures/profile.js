import { inProcess, median, ORIGIN, prepare, SPECS, table } from '../common.js'

const inputOf = (name, path = SPECS[name].path) => ({
  file: prepare(SPECS[name].source, name).file,
  url: ORIGIN + path,
})
const inputs = {
  'Stripe, first answer': inputOf('Stripe'),
  'Graph, first answer': inputOf('Graph'),
  'A new repository, warm': {
    ...inputOf('GitHub', '/repos/octocat/r'),
    repeats: 1000,
    options: { dynamic: true },
  },
}
const columns = Object.values(inputs).map((input) => {
  const runs = Array.from({ length: 7 }, () => inProcess('cpu-profile.js', input))
  const digits = input.repeats ? 2 : 0
  const cellOf = (part) => [part, `${median(runs.map((run) => run[part])).toFixed(digits)} ms`]
  return Object.fromEntries(Object.keys(runs[0]).map(cellOf))
})
const rows = Object.keys(columns[0]).map((part) => [part, ...columns.map((cells) => cells[part])])
table(['Where the time goes', ...Object.keys(inputs)], rows)
