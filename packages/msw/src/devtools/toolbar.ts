import { DATA_SIZES } from '@specmock/core/internal'
import type { PanelContext } from './context.ts'
import { fill, h, select } from './dom.ts'
import { DELAYS } from './force.ts'
import { button, labelled } from './widgets.ts'

export interface Toolbar {
  elements: HTMLElement[]
  showCount(): void
  /** Shows the scenario after a response has changed it. */
  showScenario(): void
  redraw(): void
}

function scenarioSelect({ adapter, choices }: PanelContext): HTMLSelectElement {
  const named = adapter.api.scenarios.map((name): [string, string] => [name, name])
  return select('Scenario', [['', 'none'], ...named], '', (name) => {
    const isUsual = name === (adapter.options.scenario ?? '')
    choices.update({ scenario: isUsual ? undefined : name || null })
    // The default scenario stores nothing, but must still replace one that a response has set.
    adapter.api.setScenario(name || null)
  })
}

function seedField({ adapter, choices }: PanelContext): HTMLElement {
  const { seed } = choices.current
  const placeholder = String(adapter.options.seed ?? 1)
  const field = h('input', { value: seed, placeholder, class: seed && 'active' })
  field.addEventListener('change', () => {
    field.classList.toggle('active', field.value !== '')
    choices.update({ seed: field.value || undefined })
  })
  return field
}

function sizeSelect({ adapter, choices }: PanelContext): HTMLElement {
  const usual = adapter.options.data?.size ?? 'typical'
  const others = DATA_SIZES.filter((size) => size !== usual)
  return select(
    'Data size',
    [usual, ...others].map((each) => [each, each]),
    choices.current.size ?? usual,
    (value) => choices.update({ size: others.find((each) => each === value) }),
  )
}

const latencySelect = ({ choices }: PanelContext): HTMLElement =>
  select('Latency', DELAYS, String(choices.current.delay ?? ''), (value) =>
    choices.update({ delay: Number(value) || undefined }),
  )

/** The controls for the whole API. On a narrow screen, a button unfolds them. */
export function toolbar(context: PanelContext, close: () => void): Toolbar {
  const { adapter, choices } = context
  const fields = h('div', { class: 'fields' })
  const count = h('span', { class: 'note', role: 'status' })
  const reload = button('Reload page', () => location.reload(), {
    title: 'Choices apply to the next requests, and survive a reload',
  })
  const reset = button('Reset', () => choices.reset(), {
    title: 'Clear every choice and edit, the state and the list',
  })
  const settings = h(
    'div',
    { class: 'settings' },
    fields,
    h('div', { class: 'actions' }, count, reload, reset),
  )
  const unfold = button(
    'Settings',
    () => unfold.setAttribute('aria-expanded', String(settings.classList.toggle('unfolded'))),
    { class: 'unfold', 'aria-expanded': 'false' },
  )
  const closer = button('✕', close, { class: 'close', 'aria-label': 'Close', title: 'Close (Esc)' })
  const scenario = scenarioSelect(context)

  function showScenario(): void {
    scenario.value = adapter.api.scenario ?? ''
    scenario.classList.toggle('active', choices.current.scenario !== undefined)
  }
  function redraw(): void {
    fill(
      fields,
      adapter.api.scenarios.length > 0 && labelled('Scenario', scenario),
      labelled('Size', sizeSelect(context)),
      labelled('Seed', seedField(context)),
      labelled('Latency', latencySelect(context)),
    )
    showScenario()
  }
  redraw()
  return {
    elements: [unfold, settings, closer],
    showCount() {
      count.textContent = `${choices.count} active`
      count.hidden = choices.count === 0
      unfold.classList.toggle('active', choices.count > 0)
    },
    showScenario,
    redraw,
  }
}
