// Turns the lists in ../public-api, and the built packages, into facts that can be compared.
// A fact is a line such as `@specmock/core: loadSpec parameter 2 is options`.
import { join } from 'node:path'
import ts from 'typescript'
import { createProgram } from '../../src/cli/program.ts'
import { REPOSITORY } from './files.js'
import { PACKAGES, publicPaths } from './manifests.js'

const LINE = /^ {2}(?<path>[\w.-]+)(\((?<parameters>.*)\))?( \{ (?<members>.*) \})?$/

function factsOf({ section, path, parameters = [], members = [] }) {
  const name = path ? `${section}: ${path}` : section
  return [
    name,
    ...parameters.map((parameter, index) => `${name} parameter ${index + 1} is ${parameter}`),
    ...members.map((member) => `${name} has ${member}`),
  ]
}

/** The items of a list. public-api/unreleased.txt describes the format. */
export function parseList(text) {
  const split = (names) => (names ? names.split(', ') : [])
  const items = []
  let section
  for (const line of text.split('\n')) {
    if (line === '' || line.startsWith('#')) continue
    if (!line.startsWith(' ')) {
      section = line
      items.push({ section })
    } else if (line.startsWith('  -')) {
      for (const flag of line.trim().split(/,? /)) items.push({ section, path: flag })
    } else {
      const parts = LINE.exec(line)?.groups
      if (!parts) throw new Error(`Cannot read this line of a public API list: ${line}`)
      const { path, parameters, members } = parts
      items.push({ section, path, parameters: split(parameters), members: split(members) })
    }
  }
  return items
}

export const listedFacts = (items) => items.flatMap(factsOf)

function commandItems() {
  const program = createProgram()
  return [program, ...program.commands].flatMap((command) => {
    const section = command === program ? 'specmock' : `specmock ${command.name()}`
    // `options` has the hidden flags, and the help has --help.
    const options = [...command.options, ...command.createHelp().visibleOptions(command)]
    const flags = options.flatMap(({ short, long }) => [short, long]).filter(Boolean)
    return [{ section }, ...flags.map((path) => ({ section, path }))]
  })
}

/** Each public entry point, with its declaration file if it is a module. */
function entryPoints() {
  return PACKAGES.flatMap(({ name, manifest }) =>
    publicPaths(manifest).map((path) => {
      const target = manifest.exports[path].import ?? manifest.exports[path]
      const file = target.default && join(REPOSITORY, 'packages', name, target.types)
      return { section: manifest.name + path.slice(1), file }
    }),
  )
}

function typeOf(checker, found) {
  const symbol = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found
  const isType = symbol.flags & ts.SymbolFlags.Type
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
  return checker.getNonNullableType(type)
}

/** The properties of an object type, or of any object type in a union. */
function membersOf(checker, type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap((each) => membersOf(checker, each))
  const isObject = type.flags & ts.TypeFlags.Object && !checker.isArrayLikeType(type)
  const isBuiltIn = type.symbol?.declarations?.[0].getSourceFile().fileName.includes('node_modules')
  // A mapped type, such as Partial<Limits>, is declared by TypeScript and has our members.
  const isOurs = !isBuiltIn || type.objectFlags & ts.ObjectFlags.Mapped
  return isObject && isOurs ? type.getProperties() : []
}

const parametersOf = (type) => type.getCallSignatures()[0]?.parameters ?? []

/** The type of a member, of a parameter, or for `returns` of the awaited result. */
function stepInto(checker, type, step) {
  const [signature] = type.getCallSignatures()
  if (step === 'returns') return signature && checker.getAwaitedType(signature.getReturnType())
  const inner = [...membersOf(checker, type), ...parametersOf(type)]
  const symbol = inner.find(({ name }) => name === step)
  return symbol && typeOf(checker, symbol)
}

function moduleItems(checker, sourceFile, section, listedPaths) {
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(sourceFile))
  const namesOf = (symbols) => symbols.map(({ name }) => name)
  return [...new Set([...namesOf(exports), ...listedPaths])].flatMap((path) => {
    const [first, ...steps] = path.split('.')
    const symbol = exports.find(({ name }) => name === first)
    let type = symbol && typeOf(checker, symbol)
    for (const step of steps) type &&= stepInto(checker, type, step)
    if (!type) return []
    const members = [...new Set(namesOf(membersOf(checker, type)))].sort()
    return [{ section, path, parameters: namesOf(parametersOf(type)), members }]
  })
}

/** What there is now: every export and flag, and those inner paths that `listed` names. */
export function currentFacts(listed) {
  const entries = entryPoints()
  const files = entries.flatMap(({ file }) => file ?? [])
  const options = { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true, types: [] }
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()
  const items = entries.flatMap(({ section, file }) => {
    if (!file) return [{ section }]
    const paths = listed.flatMap((item) => (item.section === section && item.path) || [])
    return [{ section }, ...moduleItems(checker, program.getSourceFile(file), section, paths)]
  })
  return [...new Set([...items, ...commandItems()].flatMap(factsOf))]
}
