import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { DIRECTORY, inProcess, PEERS, prepare, table } from '../common.js'
import { casesOf, createJudge } from '../judge.js'

// One spec from every eighth provider, so that no large provider decides the figure.
const files = readdirSync(DIRECTORY, { recursive: true }).filter(
  (name) => /^[^_].*\.json$/.test(name) && statSync(join(DIRECTORY, name)).size < 2e6,
)
const sample = [...new Map(files.sort().map((name) => [name.split('/')[0], name])).values()].filter(
  (_, index) => index % 8 === 0,
)

function parse(text) {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/**
 * Response examples are served as written, valid or not, so they would judge the spec and not the
 * tool.
 */
function dropResponseExamples({ paths = {}, components }) {
  const responses = Object.values(paths).flatMap((item) =>
    Object.values(item).flatMap((operation) => Object.values(operation?.responses ?? {})),
  )
  for (const response of [...responses, ...Object.values(components?.responses ?? {})]) {
    for (const media of Object.values(response.content ?? {})) {
      for (const key of ['example', 'examples']) delete media[key]
    }
  }
}

const tools = {
  specmock: ['specmock'],
  ...Object.fromEntries(PEERS.map((tool) => [tool, [tool]])),
  'prism, dynamic': ['prism', { dynamic: true }],
}
const valid = Object.fromEntries(Object.keys(tools).map((name) => [name, 0]))
const judged = { specs: 0, operations: 0 }
for (const name of sample) {
  const { file, document } = prepare(join(DIRECTORY, name), 'sample', dropResponseExamples)
  const judge = createJudge(document)
  const cases = casesOf(document, 15).filter(({ schema }) => judge(schema, {}) !== undefined)
  if (cases.length === 0) continue
  judged.specs++
  judged.operations += cases.length
  for (const [label, [tool, options]] of Object.entries(tools)) {
    const { answers = [] } =
      inProcess(
        'client.js',
        { tool, file, options, requests: cases.map(({ request }) => request) },
        20_000,
      ) ?? {}
    valid[label] += answers.filter(
      ({ status, text }, index) => status < 300 && judge(cases[index].schema, parse(text)),
    ).length
  }
}
const shares = Object.values(valid).map(
  (count) => `${((100 * count) / judged.operations).toFixed(1)}%`,
)
table(
  [`${judged.operations} operations of ${judged.specs} public specs`, ...Object.keys(valid)],
  [['Valid, non-empty bodies', ...shares]],
)
