import type { Operation, Reply } from '@specmock/core'
import {
  asObject,
  DATA_SIZES,
  type MockAdapter,
  type RouteInfo,
  tryParseJson,
} from '@specmock/core/internal'

export type Forced = Pick<Reply, 'statusCode' | 'example' | 'error'> & {
  delay?: number | 'infinite'
}

/** What has been chosen in the panel. */
export interface Choices {
  /** Null for "none", where the options name a scenario. */
  scenario?: string | null
  seed?: string
  size?: (typeof DATA_SIZES)[number]
  delay?: number
  /** By `GET /users/{id}`. */
  forced: Record<string, Forced>
}

const isDelay = (value: unknown): value is number => typeof value === 'number' && value > 0

/** Drops a stored status or example that the spec no longer has. */
function stillValid(route: RouteInfo, stored: Forced): Forced {
  const response = route.responses.find(({ statusCode }) => statusCode === stored.statusCode)
  const statusCode = response?.statusCode
  const example = response?.examples.find((name) => name === stored.example)
  return {
    statusCode,
    example,
    error: stored.error === 'network' ? 'network' : undefined,
    delay: isDelay(stored.delay) || stored.delay === 'infinite' ? stored.delay : undefined,
  }
}

const isSet = (value: unknown): boolean => value !== undefined

function readStorage(key: string): Partial<Choices> {
  try {
    return asObject(tryParseJson(localStorage.getItem(key) ?? ''))
  } catch {
    // Storage can be blocked; choices then last until the page is left.
    return {}
  }
}

/** Keeps the choices in localStorage, and applies them to the mock. */
export class ChoiceStore {
  current: Choices = { forced: {} }
  readonly routes: RouteInfo[]
  private readonly adapter: MockAdapter
  private readonly key: string

  constructor(adapter: MockAdapter) {
    this.adapter = adapter
    this.routes = adapter.listRoutes()
    this.key = `specmock:${adapter.listSpecNames().join()}`
    const stored = readStorage(this.key)
    const forced: Choices['forced'] = {}
    for (const route of this.routes) {
      const choice = asObject(stored.forced)[route.name]
      if (choice) forced[route.name] = stillValid(route, asObject(choice))
    }
    this.update(
      {
        scenario:
          stored.scenario === null
            ? null
            : adapter.api.scenarios.find((name) => name === stored.scenario),
        seed: typeof stored.seed === 'string' ? stored.seed : undefined,
        size: DATA_SIZES.find((size) => size === stored.size),
        delay: isDelay(stored.delay) ? stored.delay : undefined,
        forced,
      },
      Boolean(adapter.options.persist),
    )
  }

  /** How many choices are changing the answers. */
  get count(): number {
    const { forced, ...rest } = this.current
    return Object.keys(forced).length + Object.values(rest).filter(isSet).length
  }

  /** Stored choices are applied with `keepsStore`, as persisted items were made under them. */
  update(change: Partial<Choices>, keepsStore = false): void {
    const { adapter } = this
    const next = { ...this.current, ...change }
    next.forced = Object.fromEntries(
      Object.entries(next.forced).filter(([, forced]) => Object.values(forced).some(isSet)),
    )
    const hadScenario = isSet(this.current.scenario)
    this.current = next
    const forced = new Map<Operation, Reply>()
    for (const route of this.routes) {
      const reply = next.forced[route.name]
      if (reply) forced.set(route.operation, reply)
    }
    adapter.setControls({ seed: next.seed, size: next.size, delay: next.delay, forced }, keepsStore)
    if ('scenario' in change && (hadScenario || isSet(next.scenario))) {
      adapter.api.setScenario(isSet(next.scenario) ? next.scenario : adapter.options.scenario)
    }
    try {
      if (this.count > 0) localStorage.setItem(this.key, JSON.stringify(next))
      else localStorage.removeItem(this.key)
    } catch {
      // Storage is blocked or full. The choices still apply to this page.
    }
  }

  reset(): void {
    this.update({
      scenario: undefined,
      seed: undefined,
      size: undefined,
      delay: undefined,
      forced: {},
    })
    this.adapter.api.reset()
  }
}
