import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { BUILT, succeed } from './support/command.js'
import { REPOSITORY } from './support/files.js'

const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(REPOSITORY, folder, 'package.json'), 'utf8'))
const PACKAGES = ['core', 'msw', 'node'].map((name) => ({
  name,
  manifest: manifestOf(`packages/${name}`),
}))
const publicPaths = ({ exports }) =>
  Object.keys(exports).filter((path) => !/internal|package.json/.test(path))

/** Each export with the names of its members, which for options and results are as public as the export itself. */
function describeExports() {
  const entries = PACKAGES.flatMap(({ name, manifest }) =>
    publicPaths(manifest).map((path) => {
      const { import: esm = manifest.exports[path] } = manifest.exports[path]
      return {
        id: manifest.name + path.slice(1),
        file: esm.default && join(REPOSITORY, 'packages', name, esm.types),
      }
    }),
  )
  const program = ts.createProgram(
    entries.flatMap(({ file }) => file ?? []),
    { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] },
  )
  const checker = program.getTypeChecker()
  const lineOf = (exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const [signature] = symbol.valueDeclaration
      ? checker.getTypeOfSymbol(symbol).getCallSignatures()
      : []
    if (signature)
      return `  ${exported.name}(${signature.parameters.map(({ name }) => name).join(', ')})`
    const members =
      symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)
        ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
        : []
    return `  ${exported.name}${
      members.length > 0
        ? ` { ${members
            .map(({ name }) => name)
            .sort()
            .join(', ')} }`
        : ''
    }`
  }
  const linesOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(lineOf)
      .sort()
  return entries.flatMap(({ id, file }) => [id, ...(file ? linesOf(file) : [])])
}

test('exports and flags are as recorded; a line may be added, but never taken away', async () => {
  const commands = await Promise.all(
    ['serve', 'check', 'explain', 'routes', 'generate', 'types'].map(async (name) => {
      const flags = (await succeed([...BUILT, name, '--help'])).match(
        /(?<=^ {2})-[\w-]+(, --[\w-]+)?/gm,
      )
      return `specmock ${name}\n  ${flags.join(' ')}`
    }),
  )
  await expect(`${[...describeExports(), ...commands].join('\n')}\n`).toMatchFileSnapshot(
    'public-api.txt',
  )
})

test('the root package, which an install from git gets, offers and needs what the three do', () => {
  const root = manifestOf('.')
  expect(publicPaths(root)).toEqual(
    PACKAGES.flatMap(({ name, manifest }) =>
      publicPaths(manifest).map((path) => `./${name}${path.slice(1)}`),
    ),
  )
  const needs = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies)).filter(
    ([name]) => !name.startsWith('@specmock'),
  )
  expect(root.dependencies).toEqual(Object.fromEntries(needs))
})
