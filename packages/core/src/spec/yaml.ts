import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  parseAllDocuments,
  type Scalar,
} from 'yaml'
import { SpecmockError } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { joinPointer } from '../json/pointer.ts'

const VERSION_KEYS = new Set(['/openapi', '/swagger', '/overlay', '/info/version'])

function scalarToJson({ value, source }: Scalar, pointer: string): string {
  const isNumber = typeof value === 'number' || typeof value === 'bigint'
  // `openapi: 3.0` is a version, and 01234 is a postal code; neither survives as a number.
  if (isNumber && source && (VERSION_KEYS.has(pointer) || /^0\d+$/.test(source)))
    return JSON.stringify(source)
  if (value === Infinity || value === -Infinity) return value > 0 ? '1e999' : '-1e999'
  if (isNumber) return Number.isNaN(value) ? 'null' : String(value)
  return JSON.stringify(typeof value === 'object' && value !== null ? source : (value ?? null))
}

function remedyFor(line: string): string {
  if (line.startsWith('```')) return 'Remove the Markdown fence around the document.'
  if (line.includes('\u00A0')) return 'This line has a no-break space; type an ordinary one.'
  return line
    ? `Mend the line: ${line.length > 80 ? `${line.slice(0, 80)}…` : line}`
    : 'Something above is not closed.'
}

const keyOf = ({ key }: Pair): string =>
  isScalar(key) ? (key.source ?? String(key.value)) : String(key)
const isMerge = ({ key }: Pair): boolean =>
  isScalar(key) && key.source === '<<' && key.type === 'PLAIN'

/**
 * Rewrites YAML as JSON text with every key on its original line. Everything later (parsing, finding lines, the cache)
 * then deals with JSON alone, and the size of expanded aliases is known before they take any memory.
 */
export function yamlToJson(text: string, file: string, limits: Limits): string {
  const counter = new LineCounter()
  const lineOf = (node: unknown): number =>
    counter.linePos((node as Node | null)?.range?.[0] ?? 0).line
  const options = {
    lineCounter: counter,
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
    schema: 'core',
  }
  const documents = parseAllDocuments(text, options).filter(
    ({ contents, errors }) =>
      errors.length > 0 || !(contents === null || (isScalar(contents) && contents.value === null)),
  )
  const fail = (cause: string, line: number): never => {
    throw new SpecmockError('SYNTAX_ERROR', cause, { file, line })
  }
  for (const { code, message, pos } of documents[0]?.errors ?? []) {
    if (code === 'RESOURCE_EXHAUSTION') throw limitError('The nesting', 'depth', limits, { file })
    const { line } = counter.linePos(pos[0])
    fail(
      `${message}. ${remedyFor(text.slice(counter.lineStarts[line - 1], counter.lineStarts[line]).trim())}`,
      line,
    )
  }
  if (documents[1])
    fail('A second YAML document starts here. Keep one to a file.', lineOf(documents[1].contents))

  /** `json` is absent while the anchored node is still being written. */
  const anchors = new Map<string, { node: Node; pointer: string; json?: string }>()
  const members = new Map<unknown, Map<string, string>>()
  let line = 1

  const breaksTo = (node: unknown): string => {
    const count = Math.max(0, lineOf(node) - line)
    line += count
    return '\n'.repeat(count)
  }
  const append = (json: string, more: string): string => {
    if (json.length + more.length <= limits.specBytes) return json ? `${json},${more}` : more
    throw limitError('The size with YAML aliases expanded', 'specBytes', limits, { file, line })
  }
  const anchorOf = (name: string, node: Node) =>
    anchors.get(name) ??
    fail(`The alias *${name} has no anchor. Define &${name} above it.`, lineOf(node))

  /** Repeats are written again from the tree without line breaks; they share strings, so a bomb stays small. */
  const flat = new Map<unknown, string>()
  function write(node: unknown, pointer: string, depth: number): string {
    if (depth > limits.depth) throw limitError('The nesting', 'depth', limits, { file, line })
    if (isAlias(node)) {
      const { json, pointer: target } = anchorOf(node.source, node)
      const repeat = json ?? JSON.stringify({ $ref: `#${target}` })
      flat.set(node, repeat)
      return repeat
    }
    if (!isScalar(node) && !isMap(node) && !isSeq(node)) return 'null'
    const anchor = node.anchor
      ? { node, pointer, json: undefined as string | undefined }
      : undefined
    if (anchor && node.anchor) anchors.set(node.anchor, anchor)
    const json = isScalar(node)
      ? scalarToJson(node, pointer)
      : isMap(node)
        ? writeMap(node, node.items, pointer, depth)
        : writeSeq(node.items, pointer, depth)
    if (anchor) anchor.json = flatten(node, json)
    return json
  }

  function flatten(node: unknown, json?: string): string {
    let result = flat.get(node)
    if (result !== undefined) return result
    if (isMap(node)) result = `{${[...flatMembers(node).values()].reduce(append, '')}}`
    else if (isSeq(node)) result = `[${node.items.map((item) => flatten(item)).reduce(append, '')}]`
    else result = json ?? (isScalar(node) ? scalarToJson(node, '') : 'null')
    flat.set(node, result)
    return result
  }

  function flatMembers(node: unknown): Map<string, string> {
    const all = new Map(members.get(node))
    for (const pair of isMap(node) ? node.items : []) {
      if (!isMerge(pair))
        all.set(keyOf(pair), `${JSON.stringify(keyOf(pair))}:${flatten(pair.value)}`)
    }
    return all
  }

  function writeSeq(items: unknown[], pointer: string, depth: number): string {
    let json = ''
    for (const [index, item] of items.entries()) {
      json = append(json, breaksTo(item) + write(item, `${pointer}/${index}`, depth + 1))
    }
    return `[${json}]`
  }

  function merged({ value }: Pair, pointer: string, depth: number): [string, string][] {
    return (isSeq(value) ? value.items : [value]).flatMap((source) => {
      const before = line
      write(source, pointer, depth + 1)
      line = before
      const anchor = isAlias(source) ? anchorOf(source.source, source) : undefined
      const map = anchor ? anchor.json && anchor.node : source
      return isMap(map)
        ? [...flatMembers(map)]
        : fail('A merge key (<<) takes a finished mapping.', lineOf(source))
    })
  }

  function writeMap(node: unknown, pairs: Pair[], pointer: string, depth: number): string {
    const taken = new Set<string>()
    for (const pair of pairs) {
      if (taken.has(keyOf(pair)) && !isMerge(pair)) {
        fail(
          `The key "${keyOf(pair)}" stands twice in one mapping. Remove one, or join them.`,
          lineOf(pair.key),
        )
      }
      taken.add(keyOf(pair))
    }
    let json = ''
    for (const pair of pairs) {
      if (!isMerge(pair)) {
        const head = `${breaksTo(pair.key)}${JSON.stringify(keyOf(pair))}:`
        json = append(json, head + write(pair.value, joinPointer(pointer, keyOf(pair)), depth + 1))
        continue
      }
      for (const [key, member] of merged(pair, pointer, depth)) {
        if (taken.has(key)) continue
        taken.add(key)
        members.set(node, (members.get(node) ?? new Map<string, string>()).set(key, member))
        json = append(json, breaksTo(pair.key) + member)
      }
    }
    return `{${json}}`
  }

  return write(documents[0]?.contents, '', 0)
}
