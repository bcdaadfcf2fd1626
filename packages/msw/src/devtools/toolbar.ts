import { DATA_SIZES, type MockAdapter } from '@specmock/core/internal'
import type { ChoiceStore, Choices } from './choices.ts'
import { type Child, h, select } from './dom.ts'
import { DELAYS } from './force.ts'

const labelled = (text: string, control: HTMLElement): HTMLElement =>
  h('label', {}, h('span', {}, text), control)

/** The controls for the whole API. `sync` shows the scenario after a response has changed it. */
export function toolbar(
  adapter: MockAdapter,
  choices: ChoiceStore,
  onChoice: () => void,
): { nodes: Child[]; sync(): void } {
  const choose = (change: Partial<Choices>): void => {
    choices.update(change)
    onChoice()
  }
  const { scenarios } = adapter.api
  function chooseScenario(name: string): void {
    if (name === (adapter.options.scenario ?? '')) choose({ scenario: undefined })
    else choose({ scenario: name || null })
  }
  const named = scenarios.map((name): [string, string] => [name, name])
  const scenario = select('Scenario', [['', 'none'], ...named], '', chooseScenario)
  // Choosing the default scenario stores nothing, but must still leave one that a response has set.
  scenario.addEventListener('input', () => adapter.api.setScenario(scenario.value || null))
  const sync = (): void => {
    scenario.value = adapter.api.scenario ?? ''
    scenario.classList.toggle('active', choices.current.scenario !== undefined)
  }
  scenario.addEventListener('change', sync)
  sync()

  const seed = h('input', {
    value: choices.current.seed,
    placeholder: String(adapter.options.seed ?? 1),
    class: choices.current.seed && 'active',
  })
  seed.addEventListener('change', () => {
    seed.classList.toggle('active', seed.value !== '')
    choose({ seed: seed.value || undefined })
  })
  const usualSize = adapter.options.data?.size ?? 'typical'
  const sizes = [usualSize, ...DATA_SIZES.filter((size) => size !== usualSize)]
  const size = select(
    'Data size',
    sizes.map((each) => [each, each]),
    choices.current.size ?? usualSize,
    (value) => choose({ size: sizes.slice(1).find((each) => each === value) }),
  )
  const delay = select('Latency', DELAYS, String(choices.current.delay ?? ''), (value) =>
    choose({ delay: Number(value) || undefined }),
  )
  return {
    nodes: [
      scenarios.length > 0 && labelled('Scenario', scenario),
      labelled('Data', size),
      labelled('Seed', seed),
      labelled('Latency', delay),
    ],
    sync,
  }
}
