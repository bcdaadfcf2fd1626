import type { MockAdapter } from '@specmock/core/internal'
import type { ChoiceStore } from './choices.ts'
import type { PanelContext } from './context.ts'
import { dataView } from './data/view.ts'
import { addStyles, fill, h } from './dom.ts'
import { operationsView } from './operations.ts'
import { requestsView } from './requests.ts'
import { resizeHandle } from './resize.ts'
import { PANEL_STYLES } from './styles/panel.ts'
import { VIEW_STYLES } from './styles/views.ts'
import { createTabs } from './tabs.ts'
import { toolbar } from './toolbar.ts'
import { keepingFocus } from './widgets.ts'

export interface Panel {
  element: HTMLElement
  focus(): void
  /** Stops following the mock. */
  dispose(): void
}

const NOT_SAVED = `The browser's storage is blocked or full, so these choices end with this page.`

export async function createPanel(
  root: ShadowRoot,
  adapter: MockAdapter,
  choices: ChoiceStore,
  close: () => void,
): Promise<Panel> {
  const inspector = await adapter.inspect()
  addStyles(root, PANEL_STYLES + VIEW_STYLES)
  const message = h('p', { class: 'message', role: 'status' })
  let closeForm: (() => void) | undefined

  function say(text: string, isError = false): void {
    message.textContent = text
    message.classList.toggle('bad', isError)
  }

  function showForm(form: HTMLElement): () => void {
    closeForm?.()
    say('')
    const opener = root.activeElement as HTMLElement | null
    const view = tabs.current
    view.element.hidden = true
    tabs.body.append(form)
    form.querySelector<HTMLElement>('input, textarea')?.focus()
    closeForm = () => {
      closeForm = undefined
      form.remove()
      view.element.hidden = false
      if (opener?.isConnected) opener.focus()
      else tabs.focus()
      keepingFocus(view.element, view.refresh)
    }
    return () => closeForm?.()
  }

  const context: PanelContext = { adapter, inspector, choices, say, showForm }
  const requests = requestsView(context)
  const data = dataView(context)
  const tabs = createTabs([requests, operationsView(context), data], () => {
    closeForm?.()
    say('')
  })
  const bar = toolbar(context, close)
  const showChoices = (): void => {
    bar.showCount()
    if (!choices.isSaved && choices.count > 0) say(NOT_SAVED, true)
  }
  choices.onChange = () => {
    showChoices()
    data.refreshSoon()
  }
  showChoices()

  const unsubscribe = adapter.subscribe((event) => {
    if (event.type === 'call') requests.show(event.call)
    if (event.type === 'call' && event.call.state === 'answered') data.refreshSoon()
    if (event.type === 'scenario') bar.showScenario()
    if (event.type === 'reset') {
      closeForm?.()
      say('')
      bar.redraw()
      tabs.current.refresh()
    }
  })
  function onkeydown(event: Event): void {
    // Typing in the panel must not trigger the page's keyboard shortcuts.
    event.stopPropagation()
    if ((event as KeyboardEvent).key !== 'Escape') return
    if (closeForm) closeForm()
    else close()
  }
  // The dock takes up the panel's height, so that the panel does not cover the end of the page.
  const dock = h('div', { class: 'dock' })
  const header = h('div', { class: 'header' }, tabs.list, ...bar.elements)
  const attributes = { class: 'panel', 'aria-label': 'specmock', onkeydown }
  fill(dock, h('section', attributes, resizeHandle(dock), header, tabs.body, message))
  return { element: dock, focus: tabs.focus, dispose: unsubscribe }
}
