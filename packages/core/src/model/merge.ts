import { verbMeans } from '../conventions/verbs.ts'
import { isIdName, wordsOf } from '../json/names.ts'
import { isEqual, remember } from '../json/values.ts'
import { mainBranch } from '../schema/branches.ts'
import { parameterNames } from '../spec/path-template.ts'
import type { Action } from './extension.ts'
import { declaresKeys } from './keys.ts'
import { getSchemaKind, isSameKind, isSummaryOf, overlaps } from './kinds.ts'
import { genericPath, nounOfPath, scopeOfPath, toNoun } from './paths.ts'
import type { Resource } from './resources.ts'

// Decides which paths show the same items.

/** A collection such as /me has no resource, and can do nothing by itself. */
export const can = (resource: Resource | undefined, action: Action): boolean =>
  resource !== undefined && [...resource.actions.values()].includes(action)

const hasItemRoutes = ({ group }: Resource): boolean => group.onItem.length > 0
const countParameters = ({ path }: Resource): number => parameterNames(path).length
export const onlyReads = ({ actions }: Resource): boolean =>
  [...actions.keys()].every(({ method }) => method === 'GET')

/**
 * Whether the path has the noun among its words, as /users/search and /search-users have `user`.
 */
function mentions(path: string, noun: string): boolean {
  const segments = genericPath(path).split('/')
  return [...segments, ...wordsOf(segments.at(-1) ?? '').split(' ')].map(toNoun).includes(noun)
}

function holdsSameItems(main: Resource, other: Resource): boolean {
  const noun = nounOfPath(main.path)
  if (nounOfPath(other.path) === noun) {
    const [a, b] = [getSchemaKind(main.shape), getSchemaKind(other.shape)]
    if (!a || !b || a === b) return overlaps(main.shape, other.shape)
    return isSummaryOf(other.shape, main.shape) || isSummaryOf(main.shape, other.shape)
  }
  // /cats and /dogs may share a schema, and not their items.
  if (!onlyReads(other)) {
    const creates = other.actions.size === 1 && verbMeans(nounOfPath(other.path), 'create')
    return creates && mentions(other.path, noun) && isSameKind(main.shape, other.shape)
  }
  if (mentions(other.path, noun)) {
    const isCopy = getSchemaKind(other.shape) === undefined && isSummaryOf(other.shape, main.shape)
    return isCopy || isSameKind(main.shape, other.shape)
  }
  const isNamed =
    getSchemaKind(other.shape) !== undefined && getSchemaKind(main.shape) !== undefined
  return isNamed && !hasItemRoutes(other) && isSameKind(main.shape, other.shape)
}

/** Whether the items under each parent also fit into one table for all parents. */
function fitsOneTable(flat: Resource, nested: Resource, hasParent: boolean): boolean {
  if (!scopeOfPath(nested.path).startsWith(scopeOfPath(flat.path))) return false
  if (countParameters(flat) === countParameters(nested)) return true
  const isWhole = hasItemRoutes(nested) && can(nested, 'create')
  // A name or a number may be unique only under its parent.
  if (isWhole && !isIdName(nested.key.at(-1) ?? '')) return false
  if (hasParent) return true
  return can(nested, 'create') && !(isWhole && can(flat, 'list'))
}

function sharesKey(main: Resource, other: Resource): boolean {
  if (isEqual(main.key, other.key)) return true
  // A list has no parameter of its own, so any field will do that the two have in common.
  if (!hasItemRoutes(other) && declaresKeys(mainBranch(other.shape), main.key)) return true
  return declaresKeys(mainBranch(main.shape), other.key)
}

/** The richest resource leads, and others join it. */
function rank(resource: Resource): number {
  const weights: [Action, number][] = [
    ['read', 4],
    ['create', 2],
    ['list', 1],
  ]
  const weight = weights.reduce(
    (sum, [action, each]) => sum + (can(resource, action) ? each : 0),
    0,
  )
  return (resource.isShared ? 8 : 0) + weight
}

/** Of several families that a resource could join, those whose noun its path has come first. */
function chooseFamily(resource: Resource, families: Resource[][]): Resource[] | undefined {
  const leaderNoun = ([leader]: Resource[]): string => nounOfPath(leader?.path ?? '')
  const same = families.filter((family) => leaderNoun(family) === nounOfPath(resource.path))
  const named = families.filter((family) => mentions(resource.path, leaderNoun(family)))
  // A flat list could show the items of several nested collections, and belongs to none of them.
  const choices = [same, named, families].find(({ length }) => length > 0) ?? []
  const fewest = choices.filter(
    ([leader]) => leader && countParameters(leader) <= countParameters(resource),
  )
  return [choices, fewest].find(({ length }) => length === 1)?.[0]
}

/** The resources that show the same items, with the one that has the fewest parameters first. */
export function mergeResources(
  resources: readonly Resource[],
  hasParent: (resource: Resource) => boolean,
): Resource[][] {
  const families: Resource[][] = []
  const byName = new Map<string, Resource[][]>()
  const stated = new Map<string, Resource[]>()
  const findHome = (family: Resource[]): Resource =>
    family.reduce((home, each) => (countParameters(each) < countParameters(home) ? each : home))

  function accepts(family: Resource[], resource: Resource): boolean {
    const [leader] = family as [Resource]
    if (!sharesKey(leader, resource) || !holdsSameItems(leader, resource)) return false
    const home = findHome(family)
    if (countParameters(resource) >= countParameters(home))
      return fitsOneTable(home, resource, hasParent(resource))
    const isOwnPath = nounOfPath(resource.path) === nounOfPath(leader.path)
    return isOwnPath && family.every((each) => fitsOneTable(resource, each, hasParent(each)))
  }

  const ordered = resources.toSorted(
    (a, b) => rank(b) - rank(a) || countParameters(a) - countParameters(b),
  )
  for (const resource of ordered) {
    const { entity } = resource.group.extension
    const own = [nounOfPath(resource.path), getSchemaKind(resource.shape) ?? '']
    const names = [...own, ...wordsOf(genericPath(resource.path)).split(' ').map(toNoun)]
    const near = [...new Set(names.flatMap((name) => byName.get(name) ?? []))]
    const joined =
      entity === undefined
        ? chooseFamily(
            resource,
            near.filter((family) => accepts(family, resource)),
          )
        : stated.get(entity)
    if (joined) {
      joined.push(resource)
      continue
    }
    const family = [resource]
    families.push(family)
    if (entity !== undefined) stated.set(entity, family)
    for (const name of new Set(own.filter(Boolean))) remember(byName, name, () => []).push(family)
  }
  return families.map((family) => [...new Set([findHome(family), ...family])])
}
