import type { Inspector, MockAdapter } from '@specmock/core/internal'
import type { ChoiceStore } from './choices.ts'

/** What each part of the panel works with. */
export interface PanelContext {
  adapter: MockAdapter
  inspector: Inspector
  choices: ChoiceStore
  /** Shows the outcome of an action at the foot of the panel. */
  say(text: string, isError?: boolean): void
  /** Shows a form in place of the tab. Returns a function that closes it. */
  showForm(form: HTMLElement): () => void
}

/** One tab. */
export interface View {
  title: string
  element: HTMLElement
  /** Called whenever the tab comes into view. */
  refresh(): void
}
