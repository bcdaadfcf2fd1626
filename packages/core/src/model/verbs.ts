import { getMembers } from '../data/engine/examples.ts'
import { squash, wordsOf } from '../json/names.ts'
import type { JsonObject } from '../json/values.ts'
import { getOwn, setOwn } from '../json/values.ts'
import { firstBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { listVariants } from './fields.ts'
import type { Binding, Entity } from './types.ts'

/** What a verb leads to, where its ending does not tell. */
const RESULTS: Record<string, string[] | undefined> = {
  activate: ['active'],
  complete: ['done', 'finished'],
  deactivate: ['inactive'],
  finish: ['done', 'completed'],
  freeze: ['frozen'],
  hide: ['hidden'],
  pay: ['paid'],
  reactivate: ['active'],
  reopen: ['open'],
  resume: ['active', 'running'],
  see: ['seen'],
  sell: ['sold'],
  send: ['sent'],
  start: ['running', 'inprogress', 'active'],
  withdraw: ['withdrawn'],
}
const OPPOSITES: Record<string, string[] | undefined> = {
  disable: ['enable', 'activate'],
  enable: ['disable'],
  reopen: ['close', 'complete'],
  restore: ['delete', 'archive'],
  resume: ['pause'],
}

/** The same for `cancel`, `canceled` and `cancelled`, and for `verify` and `verified`. */
export const toStem = (word: string): string =>
  squash(word)
    .replace(/(?<=...)(ed|ing|es|e|s)$/, '')
    .replace(/(.)\1$/, '$1')
    .replace(/y$/, 'i')

export const withoutPrefix = (name: string): string => wordsOf(name).replace(/^(is|has) /, '')

/** The first of some names that says what a verb leads to. */
function resultAmong(names: string[], verb: string): string | undefined {
  const stems = [verb, ...((getOwn(RESULTS, verb) as string[] | undefined) ?? [])].map(toStem)
  const matches = stems.map((stem) => names.find((name) => toStem(withoutPrefix(name)) === stem))
  return matches.find(Boolean)
}

function listStatuses({ fields, roles }: Entity): [field: string, members: string[]][] {
  return [...roles]
    .filter(([, role]) => role === 'status')
    .map(([name]) => [name, listEnumTexts(fields.property(name))])
}

/** The texts that a field allows: those of its enum, or of the enum of its `value`. */
export function listEnumTexts(shape: Shape): string[] {
  const holders = listVariants(shape).map((each) =>
    each.declares('value') ? each.property('value') : each,
  )
  const members = holders.flatMap(listVariants).flatMap((each) => getMembers(each) ?? [])
  return members.filter((member) => typeof member === 'string')
}

const listFlags = ({ fields }: Entity): string[] =>
  fields.names.filter((name) => firstBranch(fields.property(name)).type === 'boolean')

/** The values that an item has after a verb such as `cancel`. With `isUndone`, after its DELETE. */
export function valuesAfter(verb: string, entity: Entity, isUndone = false): JsonObject {
  const values: JsonObject = {}
  const flags = listFlags(entity)
  for (const [field, members] of isUndone ? [] : listStatuses(entity)) {
    const member = resultAmong(members, verb)
    if (member !== undefined) setOwn(values, field, member)
  }
  const flag = resultAmong(flags, verb)
  if (flag) setOwn(values, flag, !isUndone)
  const undone = /^(?:un|de)(.{3,})/.exec(verb)?.slice(1) ?? []
  for (const opposite of [
    ...undone,
    ...((getOwn(OPPOSITES, verb) as string[] | undefined) ?? []),
  ]) {
    const cleared = resultAmong(flags, opposite)
    if (cleared && cleared !== flag) setOwn(values, cleared, isUndone)
  }
  return values
}

/** What the last segment of a path, such as `mark-as-read` or `toggle`, does to an item. */
export function inferEffect(
  segment: string,
  method: string,
  entity: Entity,
): Pick<Binding, 'set' | 'toggle'> | undefined {
  const words = wordsOf(segment)
    .split(' ')
    .filter((word) => !/^(mark|as|set|make|do)$/.test(word) && !entity.nouns.has(word))
  if (words[0] === 'toggle') {
    const flags = listFlags(entity)
    const toggle = words[1] ? resultAmong(flags, words[1]) : flags.length === 1 && flags[0]
    return toggle ? { toggle } : undefined
  }
  const set = valuesAfter(words.join(''), entity, method === 'DELETE')
  return Object.keys(set).length > 0 ? { set } : undefined
}
