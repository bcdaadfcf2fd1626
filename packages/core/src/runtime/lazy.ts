export interface Lazy<T> {
  load(): Promise<T>
  /** Set once the module has loaded, so that later callers need not await it. */
  loaded?: T
}

/** A module that loads on first use, so that a page downloads only what it needs. */
export function lazy<T>(start: () => Promise<T>): Lazy<T> {
  let loading: Promise<T> | undefined
  const module: Lazy<T> = {
    load() {
      loading ??= start().then(
        (loaded) => {
          module.loaded = loaded
          return loaded
        },
        (error) => {
          loading = undefined
          throw error
        },
      )
      return loading
    },
  }
  return module
}
