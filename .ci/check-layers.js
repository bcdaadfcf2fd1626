// Fails where a folder of core imports from a folder that comes later in LAYERS.
// Biome finds cycles between files; it has no rule for an order of folders.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import ts from 'typescript'

/** Each folder may import from those before it. docs/architecture.md says what each is for. */
const LAYERS = [
  'runtime',
  'json',
  'diagnostics',
  'http',
  'spec',
  'schema',
  'conventions',
  'routing',
  'request',
  'contract',
  'data',
  'lists',
  'response',
  'rules',
  'fixtures',
  'model',
  'store',
  'state',
  'load',
  'api',
  'check',
]

const root = process.argv[2] ?? join(import.meta.dirname, '../packages/core/src')
const folderOf = (file) => file.split(sep)[0]
const isInFolder = (file) => file.includes(sep)

function mistakesIn(file) {
  const folder = folderOf(file)
  if (!LAYERS.includes(folder)) return [`${file}: add "${folder}" to LAYERS in check-layers.js.`]
  const allowed = LAYERS.slice(0, LAYERS.indexOf(folder) + 1)
  const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), 'utf8'))
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
    .filter((target) => !allowed.includes(folderOf(target)))
    .map((target) => `${file} imports ${target}, which stands above it. Move the shared code down.`)
}

const sources = readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.ts'))
const mistakes = sources.filter(isInFolder).flatMap(mistakesIn)
for (const mistake of mistakes) console.error(mistake)
process.exitCode = mistakes.length > 0 ? 1 : 0
