import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type LineCounter,
  type Node,
  type Pair,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml'
import { SpecmockError } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { joinPointer } from '../json/pointer.ts'
import { remember } from '../json/values.ts'

const VERSION_POINTERS = new Set(['/openapi', '/swagger', '/overlay', '/info/version'])

interface Anchor {
  node: Node
  pointer: string
  /** The node on one line. Absent while the node is still being written. */
  json?: string
}

/** The members of a mapping as JSON text, `"key":value`, by key. */
type Members = Map<string, string>

function scalarToJson({ value, source: written }: Scalar, pointer: string): string {
  if (typeof value === 'object' && value !== null) return JSON.stringify(written)
  if (typeof value !== 'number' && typeof value !== 'bigint') return JSON.stringify(value ?? null)
  // `openapi: 3.0` is a version, and 01234 is a postal code. As numbers they would lose a zero.
  if (written && (VERSION_POINTERS.has(pointer) || /^0\d+$/.test(written))) {
    return JSON.stringify(written)
  }
  // JSON has no infinity, but JSON.parse reads these as one.
  if (value === Infinity) return '1e999'
  if (value === -Infinity) return '-1e999'
  return Number.isNaN(value) ? 'null' : String(value)
}

const keyOf = ({ key }: Pair): string =>
  isScalar(key) ? (key.source ?? String(key.value)) : String(key)

const isMergeKey = ({ key }: Pair): boolean =>
  isScalar(key) && key.source === '<<' && key.type === 'PLAIN'

export const lineOf = (node: unknown, lines: LineCounter): number =>
  lines.linePos((node as Node | null)?.range?.[0] ?? 0).line

/** Writes parsed YAML nodes as JSON text, with each key on the line that it has in the YAML. */
export class JsonWriter {
  private readonly anchors = new Map<string, Anchor>()
  /** What each mapping got from its merge keys (`<<`). */
  private readonly mergedMembers = new Map<YAMLMap, Members>()
  /** Nodes as JSON on one line. Aliases share these strings, so nested ones take little memory. */
  private readonly oneLiners = new Map<unknown, string>()
  /** The line that the output has reached. */
  private line = 1
  private readonly lines: LineCounter
  private readonly file: string
  private readonly limits: Limits

  constructor(lines: LineCounter, file: string, limits: Limits) {
    this.lines = lines
    this.file = file
    this.limits = limits
  }

  write(node: unknown, pointer: string, depth: number): string {
    if (depth > this.limits.depth) this.failLimit('The nesting', 'depth')
    if (isAlias(node)) return this.writeAlias(node)
    if (!isScalar(node) && !isMap(node) && !isSeq(node)) return 'null'
    let anchor: Anchor | undefined
    if (node.anchor) {
      anchor = { node, pointer }
      this.anchors.set(node.anchor, anchor)
    }
    let json: string
    if (isScalar(node)) json = scalarToJson(node, pointer)
    else if (isMap(node)) json = this.writeMap(node, pointer, depth)
    else json = this.writeSeq(node, pointer, depth)
    if (anchor) anchor.json = this.onOneLine(node, json)
    return json
  }

  private writeAlias(alias: Alias): string {
    const anchor = this.anchorOf(alias)
    // An alias inside its own anchor is a cycle, which JSON can express only as a `$ref`.
    const json = anchor.json ?? JSON.stringify({ $ref: `#${anchor.pointer}` })
    this.oneLiners.set(alias, json)
    return json
  }

  private writeSeq({ items }: YAMLSeq, pointer: string, depth: number): string {
    let json = ''
    for (const [index, item] of items.entries()) {
      const lineBreaks = this.advanceTo(item)
      json = this.append(json, lineBreaks + this.write(item, `${pointer}/${index}`, depth + 1))
    }
    return `[${json}]`
  }

  private writeMap(map: YAMLMap, pointer: string, depth: number): string {
    const keys = this.uniqueKeysOf(map)
    let json = ''
    for (const pair of map.items) {
      if (!isMergeKey(pair)) {
        const key = keyOf(pair)
        const lineBreaks = this.advanceTo(pair.key)
        const value = this.write(pair.value, joinPointer(pointer, key), depth + 1)
        json = this.append(json, `${lineBreaks}${JSON.stringify(key)}:${value}`)
        continue
      }
      for (const [key, member] of this.membersToMerge(pair, pointer, depth)) {
        if (keys.has(key)) continue
        keys.add(key)
        remember(this.mergedMembers, map, (): Members => new Map()).set(key, member)
        json = this.append(json, this.advanceTo(pair.key) + member)
      }
    }
    return `{${json}}`
  }

  private uniqueKeysOf({ items }: YAMLMap): Set<string> {
    const keys = new Set<string>()
    for (const pair of items) {
      const key = keyOf(pair)
      if (keys.has(key) && !isMergeKey(pair)) {
        this.fail(
          `The key "${key}" stands twice in one mapping. Remove one, or join them.`,
          pair.key,
        )
      }
      keys.add(key)
    }
    return keys
  }

  private membersToMerge({ value }: Pair, pointer: string, depth: number): [string, string][] {
    const nodes = isSeq(value) ? value.items : [value]
    return nodes.flatMap((node) => {
      // Written only to check it and to register its anchors, so the line is put back.
      const { line } = this
      this.write(node, pointer, depth + 1)
      this.line = line
      const map = isAlias(node) ? this.finishedNodeOf(node) : node
      if (!isMap(map)) return this.fail('A merge key (<<) takes a finished mapping.', node)
      return [...this.membersOnOneLine(map)]
    })
  }

  /** A node as JSON without line breaks. `scalarJson` is the text of a scalar already written. */
  private onOneLine(node: unknown, scalarJson?: string): string {
    let json = this.oneLiners.get(node)
    if (json !== undefined) return json
    if (isMap(node)) json = `{${this.join(this.membersOnOneLine(node).values())}}`
    else if (isSeq(node)) json = `[${this.join(node.items.map((item) => this.onOneLine(item)))}]`
    else if (isScalar(node)) json = scalarJson ?? scalarToJson(node, '')
    else json = 'null'
    this.oneLiners.set(node, json)
    return json
  }

  private membersOnOneLine(map: YAMLMap): Members {
    const members = new Map(this.mergedMembers.get(map))
    for (const pair of map.items) {
      if (isMergeKey(pair)) continue
      const key = keyOf(pair)
      members.set(key, `${JSON.stringify(key)}:${this.onOneLine(pair.value)}`)
    }
    return members
  }

  private anchorOf(alias: Alias): Anchor {
    const name = alias.source
    const anchor = this.anchors.get(name)
    return anchor ?? this.fail(`The alias *${name} has no anchor. Define &${name} above it.`, alias)
  }

  private finishedNodeOf(alias: Alias): Node | undefined {
    const { node, json } = this.anchorOf(alias)
    return json ? node : undefined
  }

  /** Moves the output on to a node's line, and gives the line breaks that this takes. */
  private advanceTo(node: unknown): string {
    const count = Math.max(0, lineOf(node, this.lines) - this.line)
    this.line += count
    return '\n'.repeat(count)
  }

  /** Array.join would copy the shared strings, and could not stop at the limit. */
  private join(parts: Iterable<string>): string {
    let json = ''
    for (const part of parts) json = this.append(json, part)
    return json
  }

  private append(json: string, part: string): string {
    if (json.length + part.length > this.limits.specBytes) {
      this.failLimit('The size with YAML aliases expanded', 'specBytes')
    }
    return json ? `${json},${part}` : part
  }

  private fail(text: string, node: unknown): never {
    throw new SpecmockError('SYNTAX_ERROR', text, {
      file: this.file,
      line: lineOf(node, this.lines),
    })
  }

  private failLimit(what: string, name: keyof Limits): never {
    throw limitError(what, name, this.limits, { file: this.file, line: this.line })
  }
}
