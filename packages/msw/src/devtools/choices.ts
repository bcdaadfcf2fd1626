import type { Operation, Reply } from '@specmock/core'
import {
  asObject,
  DATA_SIZES,
  declaredStatuses,
  exampleNames,
  type Mock,
  type OperationNode,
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

/** What was stored may name a status, example or scenario that the spec has since lost. */
function stillValid(node: OperationNode, stored: Forced): Forced {
  const statusCode = declaredStatuses(node).find((each) => each === stored.statusCode)
  const example = statusCode
    ? exampleNames(node, statusCode).find((each) => each === stored.example)
    : undefined
  return {
    statusCode,
    example,
    error: stored.error === 'network' ? 'network' : undefined,
    delay: isDelay(stored.delay) || stored.delay === 'infinite' ? stored.delay : undefined,
  }
}

const isSet = (value: unknown): boolean => value !== undefined

/** Keeps the choices in localStorage, and the mock in step with them. */
export class ChoiceStore {
  current: Choices = { forced: {} }
  private readonly mock: Mock
  private readonly key: string

  constructor(mock: Mock) {
    this.mock = mock
    this.key = `specmock:${mock.catalog.specs.map((spec) => spec.name).join()}`
    let stored: Partial<Choices> = {}
    try {
      stored = asObject(tryParseJson(localStorage.getItem(this.key) ?? ''))
    } catch {
      // Storage can be blocked; choices then last until the page is left.
    }
    const forced = asObject(stored.forced)
    this.update({
      scenario:
        stored.scenario === null
          ? null
          : mock.catalog.scenarios.find((name) => name === stored.scenario),
      seed: typeof stored.seed === 'string' ? stored.seed : undefined,
      size: DATA_SIZES.find((size) => size === stored.size),
      delay: isDelay(stored.delay) ? stored.delay : undefined,
      forced: Object.fromEntries(
        mock.catalog.router.nodes.flatMap((node) =>
          forced[node.route] ? [[node.route, stillValid(node, asObject(forced[node.route]))]] : [],
        ),
      ),
    })
  }

  /** How many choices are changing the answers. */
  get count(): number {
    const { forced, ...rest } = this.current
    return Object.keys(forced).length + Object.values(rest).filter(isSet).length
  }

  update(change: Partial<Choices>): void {
    const { mock } = this
    const next = { ...this.current, ...change }
    next.forced = Object.fromEntries(
      Object.entries(next.forced).filter(([, forced]) => Object.values(forced).some(isSet)),
    )
    const hadScenario = isSet(this.current.scenario)
    this.current = next
    const forced = new Map<Operation, Reply>()
    for (const node of mock.catalog.router.nodes)
      if (next.forced[node.route]) forced.set(node.operation, next.forced[node.route] as Reply)
    mock.control({ seed: next.seed, size: next.size, delay: next.delay, forced })
    if ('scenario' in change && (hadScenario || isSet(next.scenario)))
      mock.setScenario(isSet(next.scenario) ? next.scenario : mock.options.scenario)
    try {
      if (this.count > 0) localStorage.setItem(this.key, JSON.stringify(next))
      else localStorage.removeItem(this.key)
    } catch {
      // As above.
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
    this.mock.reset()
  }
}
