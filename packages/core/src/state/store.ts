import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { decodePercent } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import { clone, isPlain, type JsonObject, remember } from '../json/values.ts'
import { type DataSource, type Generator, generatorFor, lastWordOf, pinsOf } from '../response/source.ts'
import { parameterNames } from '../routing/tree.ts'
import { Collection } from './collection.ts'
import type { Resource } from './resource.ts'

/** The items behind `stateful: true`. A collection is named by its path, `/authors/7/books`, or its last word, `authors`. */
export interface Store {
  /** The path templates of the collections. */
  readonly collections: string[]
  list<Item = Record<string, unknown>>(collection: string): Promise<Item[]>
  get<Item = Record<string, unknown>>(collection: string, id: string | number): Promise<Item | undefined>
  /** Replaces the items until `reset()`. Fields that an item leaves out are generated. */
  seed(collection: string, items: readonly object[]): void
}

interface Entry {
  seeds?: JsonObject[]
  collection?: Collection
}

export class Collections {
  private readonly entries = new Map<Resource, Map<string, Entry>>()
  /** Items that requests made. What is nested under one starts empty. */
  readonly created = new WeakSet<JsonObject>()

  private byParents(resource: Resource) {
    return remember(this.entries, resource, () => new Map<string, Entry>())
  }

  /** `parents` are the values of the path's parameters. Undefined where the parent item does not exist. */
  open(resource: Resource, parents: string[], source: DataSource, generator: Generator): Collection | undefined {
    const known = this.byParents(resource).get(JSON.stringify(parents)) ?? {}
    const parent =
      resource.parent && this.open(resource.parent, parents.slice(0, -1), source, generator)?.get(parents.at(-1))
    if (resource.parent && !parent && !known.seeds) return undefined
    const names = parameterNames(resource.path)
    const pins = pinsOf(resource.path, Object.fromEntries(names.map((name, index) => [name, parents[index] ?? ''])))
    known.collection ??= new Collection(
      resource,
      pins,
      source,
      generator,
      known.seeds ?? (parent && this.created.has(parent) ? [] : undefined),
    )
    this.byParents(resource).set(JSON.stringify(parents), known)
    return known.collection
  }

  seed(resource: Resource, parents: string[], seeds: JsonObject[]): void {
    this.byParents(resource).set(JSON.stringify(parents), { seeds })
  }

  /** Forgets what is nested under an item. */
  dropBelow(resource: Resource, path: string[]): void {
    const isBelow = (each: Resource | undefined): boolean =>
      each !== undefined && (each.parent === resource || isBelow(each.parent))
    const prefix = JSON.stringify(path).slice(0, -1)
    for (const [each, byParents] of this.entries) {
      for (const key of isBelow(each) ? byParents.keys() : []) if (key.startsWith(prefix)) byParents.delete(key)
    }
  }
}

function find(resources: Resource[], name: string): { resource: Resource; parents: string[] } {
  const segments = name.replace(/\/$/, '').split('/')
  for (const resource of resources) {
    const template = resource.path.split('/')
    const isParameter = (index: number): boolean => template[index]?.includes('{') === true
    if (!resource.path.includes('{') && lastWordOf(resource.path) === name) return { resource, parents: [] }
    if (template.length !== segments.length || name.includes('{')) continue
    if (segments.every((segment, index) => isParameter(index) || segment === template[index])) {
      return { resource, parents: segments.filter((_, index) => isParameter(index)).map(decodePercent) }
    }
  }
  const paths = resources.map((resource) => resource.path)
  const remedy =
    paths.length > 0
      ? `${suggest(name, paths)} Fill in any {parameter}.`
      : 'Set the option stateful: true; if it is set, declare the resource with x-resource.'
  throw new SpecmockError('UNKNOWN_COLLECTION', `There is no collection "${name}". ${remedy}`)
}

export function createStore(
  resources: Resource[],
  current: () => { collections: Collections; source: DataSource },
): Store {
  async function open(name: string): Promise<Collection | undefined> {
    const { resource, parents } = find(resources, name)
    const { collections, source } = current()
    return collections.open(resource, parents, source, await generatorFor(source))
  }
  return {
    collections: resources.map((resource) => resource.path),
    list: async <Item>(name: string) => clone((await open(name))?.all ?? []) as Item[],
    get: async <Item>(name: string, id: string | number) => clone((await open(name))?.get(id)) as Item | undefined,
    seed(name, items) {
      const { resource, parents } = find(resources, name)
      if (!Array.isArray(items) || !items.every(isPlain))
        throw new SpecmockError('INVALID_OPTION', `store.seed takes a list of objects; found ${preview(items)}.`)
      current().collections.seed(resource, parents, clone(items))
    },
  }
}
