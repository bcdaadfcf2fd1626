import { remember } from '../json/values.ts'
import { mayBeEmpty, type RegexNode } from './regex-tree.ts'

// Tests a pattern by Thompson's method: all ways through it advance together, one character at a
// time, so nothing is tried twice. JavaScript's own RegExp judges each single character and anchor.

type Leaf = Extract<RegexNode, { kind: 'character' | 'anchor' }>

/**
 * A point in the pattern. The copies of `x` in `x{2,5}` that may be the last one share a place, as
 * they differ only in how many more may follow.
 */
interface Place {
  inner?: Map<RegexNode | number, Place>
  /** The position in the text at which it was last reached, and the best states that did so. */
  reachedAt: number
  best: State[]
}

interface Scope {
  place: Place
  /** For each repeat around the place, how many copies have gone before. */
  counts: number[]
}

interface State extends Scope {
  /** What has to match before the following states are reached. */
  node?: RegexNode
  /** A function until it is first needed, as `x{1,65535}` would otherwise be written out. */
  following: State[] | (() => State[])
}

interface Search {
  text: string
  /** Only a lookaround that runs again uses steps, as all else takes linear time. */
  stepsLeft: number
  triedLookarounds: Set<RegexNode>
}

/** One pass over the text: for the pattern, or for a lookaround. */
interface Pass {
  search: Search
  where: 'anywhere' | 'ahead' | 'behind'
  stepCost: number
}

const BASE_STEPS = 1_000_000
const STEPS_PER_CHARACTER = 100

const createPlace = (): Place => ({ reachedAt: -1, best: [] })

function enter({ place }: Scope, key: RegexNode | number): Place {
  place.inner ??= new Map()
  return remember(place.inner, key, createPlace)
}

function followingOf(state: State): State[] {
  if (typeof state.following === 'function') state.following = state.following()
  return state.following
}

/** The state from which a node is matched, and then `next`. */
function link(node: RegexNode, next: State, outer: Scope, pass: Pass): State {
  const { counts } = outer
  const scope = { place: enter(outer, node), counts }
  if (node.kind === 'group') {
    const linkSequence = (sequence: RegexNode[]): State =>
      (pass.where === 'behind' ? sequence : sequence.toReversed()).reduce(
        (after, each) => link(each, after, scope, pass),
        next,
      )
    return { ...scope, following: () => node.branches.map(linkSequence) }
  }
  if (node.kind !== 'repeat') return { ...scope, node, following: [next] }
  const { item, max } = node
  const min = mayBeEmpty(item) ? 0 : node.min
  const isEndless = max - min >= pass.search.text.length
  const afterRepeats = (count: number): State => {
    const inner = [...counts, count]
    const following = (): State[] => {
      if (count >= max) return [next]
      const after = count >= min && isEndless ? state : afterRepeats(count + 1)
      const again = link(item, after, after, pass)
      return count >= min ? [again, next] : [again]
    }
    const state = { place: enter(scope, Math.min(count, min)), counts: inner, following }
    return state
  }
  return afterRepeats(0)
}

/** Of two states in one place, the one with more repeats left matches all that the other does. */
const covers = (state: State, other: State): boolean =>
  state.counts.every((count, index) => count <= (other.counts[index] as number))

/** Notes that a state was reached. False where one that is as good has been reached already. */
function admit(state: State, position: number): boolean {
  const { place } = state
  if (place.reachedAt !== position) {
    place.reachedAt = position
    place.best = [state]
    return true
  }
  if (place.best.some((other) => covers(other, state))) return false
  place.best = [...place.best.filter((other) => !covers(state, other)), state]
  return true
}

const stickyRegexes = new WeakMap<Leaf, RegExp>()

function matchesAt(leaf: Leaf, text: string, position: number): boolean {
  const regex = remember(stickyRegexes, leaf, () => new RegExp(leaf.source, `${leaf.flags}y`))
  regex.lastIndex = position
  return regex.test(text)
}

/** Whether a node that takes no character holds at a position. */
function holds(node: RegexNode, search: Search, position: number): boolean {
  if (node.kind === 'anchor') return matchesAt(node, search.text, position)
  if (node.kind === 'lookaround') {
    const stepCost = search.triedLookarounds.has(node) ? 1 : 0
    search.triedLookarounds.add(node)
    const where = node.isBehind ? 'behind' : 'ahead'
    return run(node.item, { search, where, stepCost }, position) !== node.isNegated
  }
  // An automaton does not remember what a group matched, which a backreference needs.
  search.stepsLeft = -1
  return false
}

/** `anywhere` looks for a match that starts at `from` or later. */
function run(root: RegexNode, pass: Pass, from: number): boolean {
  const { search, where, stepCost } = pass
  const { text } = search
  const isBackwards = where === 'behind'
  const end: State = { place: createPlace(), counts: [], following: [] }
  const start = link(root, end, end, pass)
  const reached = [start]
  for (let position = from; reached.length > 0; ) {
    const isPair = (text.codePointAt(isBackwards ? position - 2 : position) ?? 0) > 0xffff
    const nextPosition = position + (isPair ? 2 : 1) * (isBackwards ? -1 : 1)
    const hasCharacter = nextPosition >= 0 && nextPosition <= text.length
    const matched: State[] = []
    for (let state = reached.pop(); state; state = reached.pop()) {
      if (state === end) return true
      if (!admit(state, position)) continue
      search.stepsLeft -= stepCost
      if (search.stepsLeft < 0) return false
      const { node } = state
      if (node?.kind !== 'character') {
        if (!node || holds(node, search, position)) reached.push(...followingOf(state))
      } else if (hasCharacter && matchesAt(node, text, Math.min(position, nextPosition))) {
        matched.push(state)
      }
    }
    for (const state of matched) {
      if (state.place.best.includes(state)) reached.push(...followingOf(state))
    }
    if (where === 'anywhere' && hasCharacter) reached.push(start)
    position = nextPosition
  }
  return false
}

/** Whether a pattern is found in a text, in linear time. Undefined where that cannot be told. */
export function searchLinearly(root: RegexNode, text: string): boolean | undefined {
  const stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * text.length
  const search = { text, stepsLeft, triedLookarounds: new Set<RegexNode>() }
  const isFound = run(root, { search, where: 'anywhere', stepCost: 0 }, 0)
  return search.stepsLeft < 0 ? undefined : isFound
}
