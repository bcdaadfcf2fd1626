import type { Operation } from '@specmock/core'
import {
  type Controls,
  isSet,
  type MockAdapter,
  type RawResponse,
  type RouteInfo,
} from '@specmock/core/internal'
import { type Choices, type Forced, readChoices, writeChoices } from './stored-choices.ts'

const NO_CHOICES: Choices = {
  scenario: undefined,
  seed: undefined,
  size: undefined,
  totalItems: undefined,
  delay: undefined,
  forced: {},
  edits: {},
  real: {},
}

/** Keeps the choices in localStorage, and applies them to the mock. */
export class ChoiceStore {
  current = NO_CHOICES
  /** False where storage is blocked or full. The choices then apply until the page is left. */
  isSaved = true
  onChange: (() => void) | undefined
  readonly routes: RouteInfo[]
  private readonly adapter: MockAdapter
  private readonly key: string

  constructor(adapter: MockAdapter) {
    this.adapter = adapter
    this.routes = adapter.listRoutes()
    this.key = `specmock:${adapter.listSpecNames().join()}`
    this.update(readChoices(this.key, adapter, this.routes), Boolean(adapter.options.persist))
  }

  /** How many choices are changing the answers. */
  get count(): number {
    const { forced, edits, real, ...rest } = this.current
    return (
      Object.keys(forced).length +
      Object.keys(real).length +
      Object.values(rest).filter(isSet).length
    )
  }

  private byOperation<T>(choose: (name: string) => T | undefined): Map<Operation, T> {
    const chosen = new Map<Operation, T>()
    for (const { name, operation } of this.routes) {
      const value = choose(name)
      if (value !== undefined) chosen.set(operation, value)
    }
    return chosen
  }

  private get controls(): Controls {
    const { scenario, forced, edits, real, ...settings } = this.current
    return {
      ...settings,
      forced: this.byOperation((name) => forced[name]),
      edited: this.byOperation((name) => (forced[name]?.isEdited ? edits[name] : undefined)),
      real: this.byOperation((name) => real[name]),
    }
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
    adapter.setControls(this.controls, keepsStore)
    if ('scenario' in change && (hadScenario || isSet(next.scenario))) {
      adapter.api.setScenario(isSet(next.scenario) ? next.scenario : adapter.options.scenario)
    }
    const isEmpty = this.count === 0 && Object.keys(next.edits).length === 0
    this.isSaved = writeChoices(this.key, isEmpty ? undefined : next)
    this.onChange?.()
  }

  forcedFor({ name }: RouteInfo): Forced {
    return this.current.forced[name] ?? {}
  }

  force({ name }: RouteInfo, forced: Forced): void {
    this.update({ forced: { ...this.current.forced, [name]: forced } })
  }

  /** Makes a response the operation's answer. */
  keep(route: RouteInfo, response: RawResponse): void {
    const { forced, edits } = this.current
    this.update({
      edits: { ...edits, [route.name]: response },
      forced: { ...forced, [route.name]: { isEdited: true, delay: this.forcedFor(route).delay } },
    })
  }

  isReal(route: RouteInfo): boolean {
    return this.current.real[route.name] ?? route.isRealByOption
  }

  setReal({ name, isRealByOption }: RouteInfo, isReal: boolean): void {
    const { [name]: _, ...others } = this.current.real
    this.update({ real: isReal === isRealByOption ? others : { ...others, [name]: isReal } })
  }

  reset(): void {
    this.update(NO_CHOICES)
    this.adapter.api.reset()
  }
}
