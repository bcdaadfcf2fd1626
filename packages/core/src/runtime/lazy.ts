export interface Lazy<T> {
  load(): Promise<T>
  /** Set once the module has loaded, so that later callers need not await it. */
  loaded?: T
}

let pendingLoads = 0

/** Whether any lazy module is on its way. */
export const isLoading = (): boolean => pendingLoads > 0

function countLoad<T>(load: Promise<T>): Promise<T> {
  pendingLoads++
  return load.finally(() => pendingLoads--)
}

/** A module that loads on first use, so that a page downloads only what it needs. */
export function lazy<T>(start: () => Promise<T>): Lazy<T> {
  let loading: Promise<T> | undefined
  const module: Lazy<T> = {
    load() {
      loading ??= countLoad(start()).then(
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

/** Thrown by synchronous code that needs a module which has not loaded yet. */
export class NotLoaded extends Error {
  readonly module: Lazy<unknown>

  constructor(module: Lazy<unknown>) {
    super('A module has not loaded yet. Run this inside whenLoaded.')
    this.module = module
  }
}

/** A module for code that cannot wait for it, and that runs inside `whenLoaded`. */
export function need<T>(module: Lazy<T>): T {
  if (module.loaded) return module.loaded
  throw new NotLoaded(module)
}

/** Runs `work` again after loading each module that it needs, so it must have no side effects. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  while (true) {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error
      await error.module.load()
    }
  }
}
