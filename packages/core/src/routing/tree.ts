import { match, type Token } from 'path-to-regexp'
import { decodePercent } from '../json/pointer.ts'
import { remember } from '../json/values.ts'

const PARAMETER = /\{[^{}]*\}/g
const PARAMETER_RUN = /(?:\{[^{}]*\})+/

/** In a template: a parameter that takes one segment or several. */
export const SPANNING_SEGMENT = '{\0}'
const MAX_SPANNED = 64

/** A segment with both text and parameters, such as `{id}:cancel`. */
interface MixedSegment<T> {
  /** The text around and between the parameters. */
  texts: string[]
  node: Tree<T>
  match?: (segment: string) => false | { params: Partial<Record<string, string | string[]>> }
}

interface PendingTemplate<T> {
  template: string
  /** Where its next segment starts. */
  at: number
  value: T
}

const backwards = (text: string): string => [...text].reverse().join('')
const affixKey = (prefix: string, suffix: string): string => `${prefix}\0${suffix}`

/** Matches parameters that have the given texts between them. */
function createMatcher(between: string[]) {
  const tokens: Token[] = [{ type: 'param', name: '0' }]
  for (const [index, value] of between.entries()) {
    tokens.push({ type: 'text', value }, { type: 'param', name: `${index + 1}` })
  }
  // The segment is already decoded, so a slash in it is data.
  return match({ tokens }, { decode: false, sensitive: true, trailing: false, delimiter: '\0' })
}

/** The parameters' values, in a segment whose prefix and suffix are known to fit. */
function capture<T>(mixed: MixedSegment<T>, segment: string): string[] | undefined {
  const [prefix = '', suffix = ''] = [mixed.texts[0], mixed.texts.at(-1)]
  const middle = segment.slice(prefix.length, segment.length - suffix.length)
  if (mixed.texts.length === 2) return [middle]
  // path-to-regexp makes the first parameter the shortest, but in `{name}.{ext}` the last should
  // be. So both the template and the segment are matched backwards.
  mixed.match ??= createMatcher(mixed.texts.slice(1, -1).map(backwards).reverse())
  const found = mixed.match(backwards(middle))
  if (!found) return undefined
  return Object.values(found.params)
    .map((value) => backwards(String(value)))
    .reverse()
}

/** Path templates by segment. A lookup costs the same whatever else the tree holds. */
export class Tree<T> {
  values?: T[]
  private literals?: Map<string, Tree<T>>
  private parameter?: Tree<T>
  private spanning?: Tree<T>
  /** By `affixKey`. */
  private mixed?: Map<string, MixedSegment<T>[]>
  /** The lengths of the prefixes and suffixes in `mixed`, most text first. */
  private affixes?: [prefix: number, suffix: number][]
  /** Templates that move into the children at the first lookup, as most branches never get one. */
  private pending?: PendingTemplate<T>[]

  add(template: string, value: T): void {
    this.pending ??= []
    this.pending.push({ template, at: 0, value })
  }

  private placePending(): void {
    const pending = this.pending ?? []
    this.pending = undefined
    // Thousands of templates may share a segment, and they mostly stand together.
    let previous: { segment: string; child: Tree<T> } | undefined
    for (const item of pending) {
      const slash = item.template.indexOf('/', item.at)
      const segment = item.template.slice(item.at, slash < 0 ? undefined : slash)
      if (previous?.segment !== segment) previous = { segment, child: this.childFor(segment) }
      const { child } = previous
      if (slash < 0) {
        child.values ??= []
        child.values.push(item.value)
        continue
      }
      item.at = slash + 1
      child.pending ??= []
      child.pending.push(item)
    }
  }

  private childFor(segment: string): Tree<T> {
    if (segment === SPANNING_SEGMENT) {
      this.spanning ??= new Tree()
      return this.spanning
    }
    const texts = segment.includes('{')
      ? segment.split(PARAMETER_RUN).map(decodePercent)
      : undefined
    if (!texts || texts.length === 1) {
      this.literals ??= new Map()
      return remember(this.literals, decodePercent(segment), () => new Tree<T>())
    }
    if (segment.replace(PARAMETER, '') !== '') return this.mixedChildFor(texts)
    this.parameter ??= new Tree()
    return this.parameter
  }

  private mixedChildFor(texts: string[]): Tree<T> {
    const [prefix = '', suffix = ''] = [texts[0], texts.at(-1)]
    this.mixed ??= new Map()
    this.affixes ??= []
    const siblings = remember(this.mixed, affixKey(prefix, suffix), () => [])
    const known = siblings.find((each) => each.texts.join('\0') === texts.join('\0'))
    if (known) return known.node
    const node = new Tree<T>()
    siblings.push({ texts, node })
    siblings.sort((a, b) => b.texts.join('').length - a.texts.join('').length)
    if (!this.affixes.some(([head, tail]) => head === prefix.length && tail === suffix.length)) {
      this.affixes.push([prefix.length, suffix.length])
      this.affixes.sort((a, b) => b[0] + b[1] - a[0] - a[1] || b[0] - a[0])
    }
    return node
  }

  /** Calls `accept` for each template that matches, most literal first, until it gives a result. */
  find<R>(
    segments: string[],
    accept: (values: T[], captures: string[]) => R | undefined,
    at = 0,
    captures: string[] = [],
  ): R | undefined {
    const segment = segments[at]
    if (segment === undefined) return this.values && accept(this.values, captures)
    if (this.pending) this.placePending()
    const literal = this.literals?.get(segment)?.find(segments, accept, at + 1, captures)
    if (literal !== undefined || segment === '') return literal
    for (const [head, tail] of this.affixes ?? []) {
      if (segment.length <= head + tail) continue
      const key = affixKey(segment.slice(0, head), segment.slice(segment.length - tail))
      for (const mixed of this.mixed?.get(key) ?? []) {
        const more = capture(mixed, segment)
        const found = more && mixed.node.find(segments, accept, at + 1, [...captures, ...more])
        if (found !== undefined) return found
      }
    }
    let found = this.parameter?.find(segments, accept, at + 1, [...captures, segment])
    // As few as possible, so that the literal segments after it have their turn.
    const last = this.spanning ? Math.min(segments.length, at + MAX_SPANNED) : at
    for (let end = at + 1; found === undefined && end <= last; end++) {
      const spanned = segments.slice(at, end).join('/')
      found = this.spanning?.find(segments, accept, end, [...captures, spanned])
    }
    return found
  }
}
