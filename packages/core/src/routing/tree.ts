import { match, type Token } from 'path-to-regexp'
import { decodePercent } from '../json/pointer.ts'
import { remember } from '../json/values.ts'

const PARAMETER = /\{[^{}]*\}/g
const PARAMETER_RUN = /(?:\{[^{}]*\})+/

/** A segment with both text and parameters, such as `{id}:cancel`. */
interface Mixed<T> {
  /** The text around and between the parameters. */
  texts: string[]
  node: Tree<T>
  match?: (segment: string) => false | { params: Partial<Record<string, string | string[]>> }
}

const backwards = (text: string): string => [...text].reverse().join('')

function capture<T>(mixed: Mixed<T>, segment: string): string[] | undefined {
  const [prefix = '', suffix = ''] = [mixed.texts[0], mixed.texts.at(-1)]
  const middle = segment.slice(prefix.length, segment.length - suffix.length)
  if (mixed.texts.length === 2) return [middle]
  if (!mixed.match) {
    const between = mixed.texts.slice(1, -1).map(backwards).reverse()
    const tokens: Token[] = [{ type: 'param', name: '0' }]
    for (const [index, value] of between.entries())
      tokens.push({ type: 'text', value }, { type: 'param', name: `${index + 1}` })
    // The segment is already decoded, so a slash in it is data.
    mixed.match = match(
      { tokens },
      { decode: false, sensitive: true, trailing: false, delimiter: '\0' },
    )
  }
  // path-to-regexp gives the first parameter the least; in `{name}.{ext}` the last should have that.
  const found = mixed.match(backwards(middle))
  return found
    ? Object.values(found.params)
        .map((value) => backwards(String(value)))
        .reverse()
    : undefined
}

/** Path templates by segment. A lookup costs the same whatever else the tree holds. */
export class Tree<T> {
  values?: T[]
  private literals?: Map<string, Tree<T>>
  private parameter?: Tree<T>
  /** By `prefix\0suffix`; `affixes` lists the lengths that occur, most text first. */
  private mixed?: Map<string, Mixed<T>[]>
  private affixes?: [number, number][]

  /** Templates that go on from here, each with where its next segment starts. Most branches never get a request. */
  private pending?: { template: string; at: number; value: T }[]

  add(template: string, value: T): void {
    this.pending ??= []
    this.pending.push({ template, at: 0, value })
  }

  private grow(): void {
    const entries = this.pending ?? []
    this.pending = undefined
    for (const entry of entries) {
      const slash = entry.template.indexOf('/', entry.at)
      const child = this.childFor(entry.template.slice(entry.at, slash < 0 ? undefined : slash))
      entry.at = slash + 1
      if (slash < 0) child.values = [...(child.values ?? []), entry.value]
      else if (child.pending) child.pending.push(entry)
      else child.pending = [entry]
    }
  }

  private childFor(segment: string): Tree<T> {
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
    const siblings = this.mixed.get(`${prefix}\0${suffix}`) ?? []
    const known = siblings.find((each) => each.texts.join('\0') === texts.join('\0'))
    if (known) return known.node
    const node = new Tree<T>()
    siblings.push({ texts, node })
    siblings.sort((a, b) => b.texts.join('').length - a.texts.join('').length)
    this.mixed.set(`${prefix}\0${suffix}`, siblings)
    if (!this.affixes.some(([head, tail]) => head === prefix.length && tail === suffix.length)) {
      this.affixes.push([prefix.length, suffix.length])
      this.affixes.sort((a, b) => b[0] + b[1] - a[0] - a[1] || b[0] - a[0])
    }
    return node
  }

  /** Offers each matching template's values to `accept`, most literal first, until it gives a result. */
  find<R>(
    segments: string[],
    accept: (values: T[], captures: string[]) => R | undefined,
    at = 0,
    captures: string[] = [],
  ): R | undefined {
    const segment = segments[at]
    if (segment === undefined) return this.values && accept(this.values, captures)
    if (this.pending) this.grow()
    const literal = this.literals?.get(segment)?.find(segments, accept, at + 1, captures)
    if (literal !== undefined || segment === '') return literal
    for (const [head, tail] of this.affixes ?? []) {
      if (segment.length <= head + tail) continue
      for (const mixed of this.mixed?.get(
        `${segment.slice(0, head)}\0${segment.slice(segment.length - tail)}`,
      ) ?? []) {
        const more = capture(mixed, segment)
        const found = more && mixed.node.find(segments, accept, at + 1, [...captures, ...more])
        if (found !== undefined) return found
      }
    }
    return this.parameter?.find(segments, accept, at + 1, [...captures, segment])
  }
}
