import type { MockAdapter } from '@specmock/core/internal'
import type { ChoiceStore } from './choices.ts'
import { addStyles, fill, h } from './dom.ts'
import { operationsView } from './operations.ts'
import { PANEL_STYLES } from './panel-styles.ts'
import { requestsView } from './requests.ts'
import { toolbar } from './toolbar.ts'

export interface Panel {
  element: HTMLElement
  focus(): void
  /** Stops following the mock. */
  dispose(): void
}

export function createPanel(
  root: ShadowRoot,
  adapter: MockAdapter,
  choices: ChoiceStore,
  close: () => void,
): Panel {
  addStyles(root, PANEL_STYLES)
  const note = h('span', { class: 'note', role: 'status' })
  const onChoice = (): void => {
    note.textContent = `${choices.count} active`
    note.hidden = choices.count === 0
  }
  const requests = requestsView(adapter, choices, onChoice)
  const views = [
    { title: 'Requests', ...requests },
    { title: 'Operations', ...operationsView(choices, onChoice) },
  ]
  const body = h('div', { role: 'tabpanel' })
  const header = h('header')
  let current = 0

  const showTab = (index: number): void => {
    current = index
    for (const [each, tab] of tabs.entries()) {
      tab.setAttribute('aria-selected', String(each === index))
      tab.tabIndex = each === index ? 0 : -1
    }
    views[index]?.refresh()
    body.setAttribute('aria-label', views[index]?.title ?? '')
    fill(body, ...(views[index]?.nodes ?? []))
  }
  const tabs = views.map(({ title }, index) =>
    h('button', { type: 'button', role: 'tab', onclick: () => showTab(index) }, title),
  )
  const onArrow = (event: Event): void => {
    const { key } = event as KeyboardEvent
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return
    // With two tabs, either arrow leads to the other one.
    showTab(1 - current)
    tabs[current]?.focus()
  }
  const button = (text: string, title: string, onclick: () => void): HTMLElement =>
    h('button', { type: 'button', title, onclick }, text)
  const reset = button('Reset', 'Clear every choice, the state and the list', () => choices.reset())
  const reload = button(
    'Reload page',
    'Choices apply to the next requests, and survive a reload',
    () => location.reload(),
  )
  const start = h('div', { role: 'tablist', 'aria-label': 'Views', onkeydown: onArrow }, ...tabs)
  const end = h('div', { class: 'end' }, note, reload, reset, button('Close', 'Close (Esc)', close))
  header.append(start, end)

  let controls: ReturnType<typeof toolbar> | undefined
  const redraw = (): void => {
    // The buttons stay in place, so that Reset keeps the focus.
    for (const node of controls?.nodes ?? []) {
      if (node instanceof Element) node.remove()
    }
    controls = toolbar(adapter, choices, onChoice)
    start.after(...controls.nodes.filter((node) => node instanceof Element))
    onChoice()
    showTab(current)
  }
  const unsubscribe = adapter.subscribe((event) => {
    if (event.type === 'call') requests.show(event.call)
    if (event.type === 'scenario') controls?.sync()
    if (event.type === 'reset') redraw()
  })
  redraw()
  const onkeydown = (event: Event): void => {
    // Typing in the panel must not trigger the page's keyboard shortcuts.
    event.stopPropagation()
    if ((event as KeyboardEvent).key === 'Escape') close()
  }
  return {
    // The dock takes up the panel's height, so that the panel does not cover the end of the page.
    element: h(
      'div',
      { class: 'dock' },
      h('section', { class: 'panel', 'aria-label': 'specmock', onkeydown }, header, body),
    ),
    focus: () => tabs[current]?.focus(),
    dispose: unsubscribe,
  }
}
