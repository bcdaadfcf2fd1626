import { SpecmockError } from '../../diagnostics/error.ts'
import { preview } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { clone, isDeeperThan, isPlain } from '../../json/values.ts'
import type { StoreEngine } from '../../store/lazy.ts'
import { findCollection, unknownCollection } from '../../store/names.ts'
import type { StoreContext } from '../../store/state.ts'
import type { OpenCollection } from '../../store/tables/collections.ts'
import type { Mock, StateUse } from '../mock.ts'
import type { MockState } from '../state.ts'
import { saveStateSoon, withState } from './open-store.ts'
import type { Store } from './store-types.ts'

function checkAndCopy<T>(value: T, isRight: boolean, usage: string, { dataConfig }: Mock): T {
  // This also refuses an object that contains itself.
  if (isRight && !isDeeperThan(value, dataConfig.limits.depth)) return clone(value)
  throw new SpecmockError('INVALID_OPTION', `store.${usage}; found ${preview(value)}.`)
}

/** A handler's store keeps to the state in which its request arrived. */
export function createStore(mock: Mock, stateOf: () => MockState): Store {
  const { resources, collectionPaths } = mock.config

  /** `work` is not called where the collection's parent does not exist. */
  function using<T>(
    name: string,
    use: StateUse,
    work: (engine: StoreEngine, context: StoreContext, opened: OpenCollection) => unknown,
  ): Promise<T | undefined> {
    const state = stateOf()
    return withState(mock, state, use, (store) => {
      if (!store) throw unknownCollection(name, [])
      const context = store.contextFor(state.store)
      const opened = store.engine.openNamed(context, name, collectionPaths)
      return (opened && work(store.engine, context, opened)) as T | undefined
    })
  }
  const copyFields = (fields: object, method: string): JsonObject =>
    checkAndCopy(fields as JsonObject, isPlain(fields), `${method} takes an object of fields`, mock)

  return {
    collections: [...collectionPaths],
    list: async <Item>(name: string) =>
      (await using<Item[]>(name, 'read', (engine, ...at) => engine.listItems(...at))) ?? [],
    get: async (name, id) => using(name, 'read', (engine, ...at) => engine.getItem(...at, id)),
    async create<Item>(name: string, fields: object = {}) {
      const copy = copyFields(fields, 'create')
      const item = await using<Item>(name, 'write', (engine, ...at) =>
        engine.createItem(...at, copy),
      )
      if (item) return item
      const text = `The item that ${name} is nested under is not in the store. Create that first.`
      throw new SpecmockError('UNKNOWN_COLLECTION', text)
    },
    async update<Item>(name: string, id: string | number, fields: object) {
      const copy = copyFields(fields, 'update')
      return using<Item>(name, 'write', (engine, ...at) => engine.updateItem(...at, id, copy))
    },
    remove: async (name, id) =>
      (await using<boolean>(name, 'write', (engine, ...at) => engine.removeItem(...at, id))) ??
      false,
    seed(name, items) {
      const { found: resource, values } = findCollection(resources, name, collectionPaths)
      const isList = Array.isArray(items) && items.every(isPlain)
      const copy = checkAndCopy(items as JsonObject[], isList, 'seed takes a list of objects', mock)
      const state = stateOf()
      state.store.seeds.push({
        resource,
        values,
        items: copy,
        isAtStart: mock.lastCallId === 0,
      })
      void saveStateSoon(mock, state)
    },
  }
}
