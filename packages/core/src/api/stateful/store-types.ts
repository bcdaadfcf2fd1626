/**
 * The items behind `stateful: true`. A collection is named by its path, `/authors/7/books`, or by
 * its last word, `authors`. Items come back as copies, with their references filled in.
 *
 * @example
 * const book = await api.store.create('/books', { title: 'Emma' })
 * await api.store.update('/books', book.id, { status: 'reading' })
 */
export interface Store {
  /** The path templates of the collections. */
  readonly collections: string[]
  list<Item = Record<string, unknown>>(collection: string): Promise<Item[]>
  get<Item = Record<string, unknown>>(
    collection: string,
    id: string | number,
  ): Promise<Item | undefined>
  /** Adds an item as a POST would. Read-only fields may be set too. */
  create<Item = Record<string, unknown>>(collection: string, fields?: object): Promise<Item>
  /** Merges fields into an item as a PATCH would. Undefined where there is no such item. */
  update<Item = Record<string, unknown>>(
    collection: string,
    id: string | number,
    fields: object,
  ): Promise<Item | undefined>
  /** Deletes an item as a DELETE would. False where there is no such item. */
  remove(collection: string, id: string | number): Promise<boolean>
  /** Replaces the items until `reset()`. Fields that an item leaves out are generated. */
  seed(collection: string, items: readonly object[]): void
}
