export interface Lazy<T> {
  load(): Promise<T>
  /** Set once it has loaded, so that a warm request need not wait a turn for it. */
  loaded?: T
}

/** A module that loads on first use. A page then downloads, and a test file parses, only what it needs. */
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
