import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { decodePercent } from '../json/pointer.ts'
import { preview } from '../json/text.ts'
import { clone, isPlain } from '../json/values.ts'
import type { DataConfig } from '../response/data-config.ts'
import { generatorFor } from '../response/data-config.ts'
import { lazy } from '../runtime/lazy.ts'
import { lastWordOf } from '../spec/path-template.ts'
import type { Collection } from './collection.ts'
import type { Collections } from './collections.ts'
import type { Resource } from './resource.ts'

/**
 * The items behind `stateful: true`. A collection is named by its path, `/authors/7/books`, or by
 * its last word, `authors`.
 */
export interface Store {
  /** The path templates of the collections. */
  readonly collections: string[]
  list<Item = Record<string, unknown>>(collection: string): Promise<Item[]>
  get<Item = Record<string, unknown>>(
    collection: string,
    id: string | number,
  ): Promise<Item | undefined>
  /** Replaces the items until `reset()`. Fields that an item leaves out are generated. */
  seed(collection: string, items: readonly object[]): void
}

/** Fills and changes collections. It needs the validator, so it loads on first use. */
export const crud = lazy(() => import('./crud.ts'))

function find(resources: Resource[], name: string): { resource: Resource; parents: string[] } {
  const segments = name.replace(/\/$/, '').split('/')
  for (const resource of resources) {
    const template = resource.path.split('/')
    const isParameter = (index: number): boolean => template[index]?.includes('{') === true
    if (!resource.path.includes('{') && lastWordOf(resource.path) === name)
      return { resource, parents: [] }
    if (template.length !== segments.length || name.includes('{')) continue
    if (segments.every((segment, index) => isParameter(index) || segment === template[index])) {
      return {
        resource,
        parents: segments.filter((_, index) => isParameter(index)).map(decodePercent),
      }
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
  current: () => { collections: Collections; dataConfig: DataConfig },
): Store {
  async function open(name: string): Promise<Collection | undefined> {
    const { resource, parents } = find(resources, name)
    const { collections, dataConfig } = current()
    const [{ openCollection }, generator] = await Promise.all([
      crud.load(),
      generatorFor(dataConfig),
    ])
    return openCollection(resource, parents, { collections, dataConfig, generator })
  }
  return {
    collections: resources.map((resource) => resource.path),
    list: async <Item>(name: string) => clone((await open(name))?.all ?? []) as Item[],
    get: async <Item>(name: string, id: string | number) =>
      clone((await open(name))?.get(id)) as Item | undefined,
    seed(name, items) {
      const { resource, parents } = find(resources, name)
      if (!Array.isArray(items) || !items.every(isPlain))
        throw new SpecmockError(
          'INVALID_OPTION',
          `store.seed takes a list of objects; found ${preview(items)}.`,
        )
      current().collections.set(resource, parents, { seeds: clone(items) })
    },
  }
}
