import type { View } from './context.ts'
import { fill, h } from './dom.ts'
import { readSetting, saveSetting } from './session.ts'
import { button } from './widgets.ts'

export interface Tabs {
  list: HTMLElement
  body: HTMLElement
  readonly current: View
  focus(): void
}

/** Starts on the tab that was last chosen. `onChoose` is called before another one shows. */
export function createTabs(views: [View, ...View[]], onChoose: () => void): Tabs {
  const body = h('div', { role: 'tabpanel' })
  const tabs = views.map((view) => button(view.title, () => choose(view), { role: 'tab' }))
  let current = views.find(({ title }) => title === readSetting('tab')) ?? views[0]
  const focus = (): void => tabs[views.indexOf(current)]?.focus()

  function show(view: View): void {
    current = view
    for (const [index, tab] of tabs.entries()) {
      tab.setAttribute('aria-selected', String(views[index] === view))
      tab.tabIndex = views[index] === view ? 0 : -1
    }
    body.setAttribute('aria-label', view.title)
    fill(body, view.element)
    view.refresh()
  }

  function choose(view: View): void {
    onChoose()
    saveSetting('tab', view.title)
    show(view)
  }

  function onkeydown(event: Event): void {
    const at = views.indexOf(current)
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[
      (event as KeyboardEvent).key
    ]
    if (next === undefined) return
    event.preventDefault()
    choose(views.at(next % views.length) as View)
    focus()
  }

  show(current)
  return {
    list: h('div', { role: 'tablist', 'aria-label': 'Views', onkeydown }, ...tabs),
    body,
    get current() {
      return current
    },
    focus,
  }
}
