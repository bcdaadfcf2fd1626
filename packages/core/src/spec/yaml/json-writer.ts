import {
  type AliasEvent,
  EVENT_ID,
  type Event,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml'
import { SpecmockError } from '../../diagnostics/error.ts'
import type { Limits } from '../../diagnostics/limits.ts'
import { lineAt } from '../../json/lines.ts'
import { joinPointer } from '../../json/pointer.ts'
import { UnusualYaml } from './mistakes.ts'
import { Output, type Span } from './output.ts'
import { textOf, toLiteral, typeOfScalar } from './scalars.ts'

const VERSION_POINTERS = new Set(['/openapi', '/swagger', '/overlay', '/info/version'])

/** The event with which a node starts. */
export type NodeEvent = AliasEvent | MappingEvent | ScalarEvent | SequenceEvent

/** The members of a mapping, each `"key":value`, by key. */
type Members = Map<string, Span>

interface Anchor {
  pointer: string
  /** Absent while the node is still being written. */
  span?: Span
  members?: Members
}

/** Where a node starts in the source. An empty scalar has no place, and gives -1. */
export function offsetOf(event: NodeEvent): number {
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart
  if (event.type !== EVENT_ID.SCALAR) return event.start
  const { style, valueStart } = event
  const isBlock = style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK
  // A block's value starts just after the line that has its `|` or `>`.
  return isBlock ? valueStart - 1 : valueStart
}

/** Writes js-yaml's events as JSON text, with each key on the line that it has in the YAML. */
export class JsonWriter {
  private readonly anchors = new Map<string, Anchor>()
  private readonly path: (string | number)[] = []
  private readonly output: Output
  private readonly source: string
  private readonly events: Event[]
  private readonly file: string
  private readonly limits: Limits
  /** The next event to write. */
  private index = 0

  constructor(source: string, events: Event[], file: string, limits: Limits) {
    this.source = source
    this.events = events
    this.file = file
    this.limits = limits
    this.output = new Output(source, file, limits)
  }

  /** The JSON text of the node that starts at an event. */
  write(index: number): string {
    this.index = index
    this.writeNode()
    return this.output.finish()
  }

  private get next(): NodeEvent {
    return this.events[this.index] as NodeEvent
  }

  /** Steps over the end of a mapping or list, if that comes next. */
  private takeEnd(): boolean {
    const isEnd = this.events[this.index]?.type === EVENT_ID.POP
    if (isEnd) this.index++
    return isEnd
  }

  /** Gives the node's members if it is a mapping. */
  private writeNode(): Members | undefined {
    if (this.path.length > this.limits.depth) this.output.failLimit('The nesting', 'depth')
    const event = this.next
    this.index++
    if (event.type === EVENT_ID.ALIAS || event.anchorStart < 0) return this.writeContent(event)
    const anchor: Anchor = { pointer: joinPointer('', ...this.path) }
    this.anchors.set(this.anchorNameOf(event), anchor)
    const span = this.output.startSpan()
    anchor.members = this.writeContent(event)
    anchor.span = this.output.endSpan(span)
    return anchor.members
  }

  private writeContent(event: NodeEvent): Members | undefined {
    if (event.type === EVENT_ID.MAPPING) return this.writeMapping()
    if (event.type === EVENT_ID.SEQUENCE) this.writeSequence()
    else if (event.type === EVENT_ID.ALIAS) this.writeAlias(event)
    else this.writeScalar(event)
    return undefined
  }

  private writeScalar(event: ScalarEvent): void {
    const { path, source } = this
    const text = textOf(source, event)
    const isVersion = path.length <= 2 && VERSION_POINTERS.has(`/${path.join('/')}`)
    const literal = toLiteral(text, typeOfScalar(source, event, text), isVersion)
    if (literal === undefined) this.output.addString(text)
    else this.output.add(literal)
  }

  private writeAlias(event: AliasEvent): void {
    const { pointer, span } = this.anchorOf(event)
    if (span) {
      this.output.repeat(span)
      return
    }
    // An alias inside its own anchor is a cycle, which JSON can express only as a `$ref`.
    this.output.add('{"$ref":')
    this.output.addString(`#${pointer}`)
    this.output.add('}')
  }

  private writeSequence(): void {
    const { output } = this
    output.open('[')
    for (let position = 0; !this.takeEnd(); position++) {
      output.advanceTo(offsetOf(this.next))
      this.writeBelow(position)
      output.add(',')
    }
    output.close(']')
  }

  private writeBelow(key: string | number): void {
    this.path.push(key)
    this.writeNode()
    this.path.pop()
  }

  private writeMapping(): Members {
    const { output } = this
    const members: Members = new Map()
    let mergedKeys: Set<string> | undefined
    output.open('{')
    while (!this.takeEnd()) {
      const event = this.readKey()
      const key = textOf(this.source, event)
      output.advanceTo(offsetOf(event))
      if (key === '<<' && event.style === SCALAR_STYLE.PLAIN) {
        mergedKeys ??= new Set()
        this.writeMerged(members, mergedKeys)
        continue
      }
      const earlier = members.get(key)
      if (earlier) {
        if (!mergedKeys?.delete(key)) {
          this.fail(
            `The key "${key}" stands twice in one mapping. Remove one, or join them.`,
            event,
          )
        }
        output.erase(earlier)
        members.delete(key)
      }
      const span = output.startSpan()
      output.addString(key)
      output.add(':')
      this.writeBelow(key)
      members.set(key, output.endSpan(span))
      output.add(',')
    }
    output.close('}')
    return members
  }

  /** A key is the text that was written, so `200` and `1.10` stay as they are. */
  private readKey(): ScalarEvent {
    const event = this.next
    this.index++
    const isText = event.type === EVENT_ID.SCALAR && event.valueStart >= 0
    if (isText && event.anchorStart < 0 && event.tagStart < 0) return event
    throw new UnusualYaml('a key that is empty, is no text, or has an anchor or a tag')
  }

  /** Writes what a merge key (`<<`) brings in. Own keys win, and then earlier mappings. */
  private writeMerged(members: Members, mergedKeys: Set<string>): void {
    const { output } = this
    for (const source of this.readMergeSources()) {
      output.countMergedKeys(source.size)
      for (const [key, member] of source) {
        if (members.has(key)) continue
        const span = output.startSpan()
        output.repeat(member)
        members.set(key, output.endSpan(span))
        mergedKeys.add(key)
        output.add(',')
      }
    }
  }

  private readMergeSources(): Members[] {
    if (this.next.type !== EVENT_ID.SEQUENCE) return [this.readMergeSource()]
    this.index++
    const sources: Members[] = []
    while (!this.takeEnd()) sources.push(this.readMergeSource())
    return sources
  }

  private readMergeSource(): Members {
    const event = this.next
    const isAlias = event.type === EVENT_ID.ALIAS
    if (isAlias) this.index++
    const members = isAlias
      ? this.anchorOf(event).members
      : this.output.aside(() => this.writeNode())
    return members ?? this.fail('A merge key (<<) takes a finished mapping.', event)
  }

  private anchorNameOf({ anchorStart, anchorEnd }: NodeEvent): string {
    return this.source.slice(anchorStart, anchorEnd)
  }

  private anchorOf(event: AliasEvent): Anchor {
    const name = this.anchorNameOf(event)
    const anchor = this.anchors.get(name)
    return anchor ?? this.fail(`The alias *${name} has no anchor. Define &${name} above it.`, event)
  }

  private fail(text: string, event: NodeEvent): never {
    const line = Math.max(this.output.line, lineAt(this.source, offsetOf(event)))
    throw new SpecmockError('SYNTAX_ERROR', text, { file: this.file, line })
  }
}
