import { inProcess, median, ratio, table } from '../common.js'

const ROUNDS = 3
process.env.NODE_OPTIONS = '--max-old-space-size=1024'

const rows = []
for (const [label, kind, bytes] of [
  ['25 MB of YAML', 'yaml', 25e6],
  ['Aliases that expand to 100 MB of schemas', 'aliases', 100e6],
  ['Aliases that expand to 100 MB of `{}`', 'tinyAliases', 100e6],
  ['A 30 MB body of small objects, validated', 'body', 30e6],
  ['The same, stored and sent back', 'storedBody', 30e6],
]) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    [bytes / 10, bytes].map((size) => inProcess('large-input.js', { kind, bytes: size })),
  )
  if (rounds.flat().includes(undefined)) throw new Error(`${label}: the process failed`)
  const of = (read) => median(rounds.map(([tenth, whole]) => read(whole, tenth)))
  rows.push([
    label,
    rounds[0][1].outcome,
    `${(of(({ ms }) => ms) / 1000).toFixed(1)} s, ${of(({ mb }) => mb).toFixed(0)} MB`,
    ratio(
      of((whole, tenth) => whole.ms / tenth.ms),
      1,
    ),
  ])
}
table(['Large input, with a heap of 1 GB', 'outcome', 'time, peak memory', 'against a tenth'], rows)
