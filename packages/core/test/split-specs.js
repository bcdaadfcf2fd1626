// Random specs in several files, and what @apidevtools/json-schema-ref-parser makes of them.
import { posix } from 'node:path'
import { dereference } from '@apidevtools/json-schema-ref-parser'
import * as fc from 'fast-check'
import { joinPointer } from '../src/json/pointer.ts'

export { fc }
export const ROOT = 'api/openapi.json'

// Names repeat across folders, and some need escaping in a URL or a pointer.
const FILES = ['pet.json', 'api/pet.json', 'api/a b/pet.json', 'api/a b/ü.json', 'api/x/y/z.json']
const NAMES = ['Pet', 'a/b', 'c~d', 'e f']
/** Where the named schemas stand: in the root's components, as whole files and inside files. */
const PLACES = [
  ...NAMES.map((name) => [ROOT, ['components', 'schemas', name]]),
  ...FILES.map((file) => [file, []]),
  ...FILES.flatMap((file) => NAMES.slice(0, 2).map((name) => [file, ['$defs', name]])),
  ...NAMES.map((name) => ['shared/all.json', [name]]),
]

const link = fc.record({
  to: fc.nat(PLACES.length - 1),
  isToProperty: fc.boolean(),
  prefix: fc.constantFrom('', './'),
  namesOwnFile: fc.boolean(),
})

function writeRef(from, { to, isToProperty, prefix, namesOwnFile }) {
  const [file, keys] = PLACES[to]
  const pointer = joinPointer('', ...keys, ...(isToProperty ? ['properties', 'own'] : []))
  const path =
    file === from && !namesOwnFile ? '' : prefix + posix.relative(posix.dirname(from), file)
  return { $ref: encodeURI(pointer || !path ? `${path}#${pointer}` : path) }
}

function writeFiles([links, entry, method, isPathItemApart]) {
  const files = { [ROOT]: { openapi: '3.0.3', info: { title: 'Split', version: '1' } } }
  for (const [index, [file, keys]] of PLACES.entries()) {
    const [one, many, base] = links[index].map((each) => each && writeRef(file, each))
    const schema = {
      properties: {
        // This tells the schemas apart.
        own: { enum: [index] },
        ...(one && { one }),
        ...(many && { many: { type: 'array', items: many } }),
      },
      ...(base && { anyOf: [base] }),
    }
    let holder = files
    for (const key of [file, ...keys]) {
      holder[key] ??= {}
      holder = holder[key]
    }
    Object.assign(holder, schema)
  }
  const itemFile = isPathItemApart ? 'api/paths/a.json' : ROOT
  const content = { 'application/json': { schema: writeRef(itemFile, entry) } }
  const item = {
    [method]: { operationId: 'getA', responses: { 200: { description: 'OK', content } } },
  }
  if (isPathItemApart) files[itemFile] = item
  files[ROOT].paths = { '/a': isPathItemApart ? { $ref: 'paths/a.json' } : item }
  return files
}

const maybeLink = fc.option(link, { freq: 3 })
const length = { minLength: PLACES.length, maxLength: PLACES.length }

/** Documents by their paths. */
export const splitSpec = fc
  .tuple(
    fc.array(fc.tuple(maybeLink, maybeLink, maybeLink), length),
    link,
    fc.constantFrom('get', 'patch'),
    fc.boolean(),
  )
  .map(writeFiles)

export const readAt = (files, url) =>
  JSON.stringify(files[decodeURIComponent(new URL(url, 'file:///').pathname).slice(1)])

/** The root of some files, with each reference replaced by the library. */
export const dereferenceFiles = (files) =>
  dereference(`/${ROOT}`, {
    resolve: { http: false, file: { read: ({ url }) => readAt(files, url) } },
  })

/** A value that may contain itself as a tree of limited depth. `follow` resolves a reference. */
export function unroll(written, follow = (value) => value, depth = 16) {
  const value = follow(written)
  if (typeof value !== 'object') return value
  if (depth === 0) return '…'
  const entries = Object.entries(value).filter(([key]) => key !== '$defs')
  return Object.fromEntries(entries.map(([key, inner]) => [key, unroll(inner, follow, depth - 1)]))
}
