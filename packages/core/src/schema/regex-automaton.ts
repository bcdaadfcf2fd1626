import { remember } from '../json/values.ts'
import type { RegexNode } from './regex-tree.ts'

// Tests a pattern by Thompson's method: all ways through it advance together, one character at a
// time, so nothing is tried twice. JavaScript's own RegExp judges each single character and anchor.

type Leaf = Extract<RegexNode, { kind: 'character' | 'anchor' }>

interface State {
  /** What has to match before the following states are reached. */
  node?: RegexNode
  /** A function until it is first needed, as `x{1,65535}` would otherwise be written out. */
  following: State[] | (() => State[])
  /** The position in the text at which it was last reached. */
  reachedAt: number
}

interface Search {
  text: string
  stepsLeft: number
}

/** Lookarounds inside a repetition take more than linear time, and this stops them. */
const BASE_STEPS = 1_000_000
const STEPS_PER_CHARACTER = 100

const stateOf = (following: State['following'], node?: RegexNode): State => ({
  node,
  following,
  reachedAt: -1,
})

function followingOf(state: State): State[] {
  if (typeof state.following === 'function') state.following = state.following()
  return state.following
}

/** The state from which a node is matched, and then `next`. */
function link(node: RegexNode, next: State, isBackwards: boolean): State {
  if (node.kind === 'group') {
    const linkSequence = (sequence: RegexNode[]): State =>
      (isBackwards ? sequence : sequence.toReversed()).reduce(
        (after, each) => link(each, after, isBackwards),
        next,
      )
    return stateOf(() => node.branches.map(linkSequence))
  }
  if (node.kind !== 'repeat') return stateOf([next], node)
  const { item, min, max } = node
  const afterRepeats = (count: number): State => {
    const state: State = stateOf(() => {
      if (count >= max) return [next]
      const isLoop = count >= min && max === Infinity
      const again = link(item, isLoop ? state : afterRepeats(count + 1), isBackwards)
      return count >= min ? [again, next] : [again]
    })
    return state
  }
  return afterRepeats(0)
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
    return run(node.item, search, position, node.isBehind ? 'behind' : 'ahead') !== node.isNegated
  }
  // An automaton does not remember what a group matched, which a backreference needs.
  search.stepsLeft = 0
  return false
}

/** `anywhere` looks for a match that starts at `from` or later. */
function run(
  root: RegexNode,
  search: Search,
  from: number,
  where: 'anywhere' | 'ahead' | 'behind',
): boolean {
  const { text } = search
  const isBackwards = where === 'behind'
  const end = stateOf([])
  const start = link(root, end, isBackwards)
  let reached = [start]
  for (let position = from; reached.length > 0; ) {
    const isPair = (text.codePointAt(isBackwards ? position - 2 : position) ?? 0) > 0xffff
    const nextPosition = position + (isPair ? 2 : 1) * (isBackwards ? -1 : 1)
    const hasCharacter = nextPosition >= 0 && nextPosition <= text.length
    const advanced = where === 'anywhere' && hasCharacter ? [start] : []
    for (let state = reached.pop(); state; state = reached.pop()) {
      if (state === end) return true
      if (state.reachedAt === position) continue
      if (--search.stepsLeft < 0) return false
      state.reachedAt = position
      const { node } = state
      if (node?.kind !== 'character') {
        if (!node || holds(node, search, position)) reached.push(...followingOf(state))
      } else if (hasCharacter && matchesAt(node, text, Math.min(position, nextPosition))) {
        advanced.push(...followingOf(state))
      }
    }
    reached = advanced
    position = nextPosition
  }
  return false
}

/** Whether a pattern is found in a text, in linear time. Undefined where that cannot be told. */
export function searchLinearly(root: RegexNode, text: string): boolean | undefined {
  const search = { text, stepsLeft: BASE_STEPS + STEPS_PER_CHARACTER * text.length }
  const isFound = run(root, search, 0, 'anywhere')
  return search.stepsLeft > 0 ? isFound : undefined
}
