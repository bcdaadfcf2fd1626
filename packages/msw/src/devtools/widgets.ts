import { messageOf } from '@specmock/core/internal'
import type { PanelContext } from './context.ts'
import { type Child, h } from './dom.ts'

type Attributes = Parameters<typeof h>[1]

export const button = (text: string, onclick: () => void, more: Attributes = {}) =>
  h('button', { type: 'button', onclick, ...more }, text)

export const labelled = (text: string, control: HTMLElement): HTMLElement =>
  h('label', {}, h('span', {}, text), control)

export const methodBadge = (method: string): HTMLElement =>
  h('span', { class: 'method', 'data-method': method }, method)

export const searchField = (label: string, placeholder: string, oninput: () => void) =>
  h('input', { type: 'search', placeholder, 'aria-label': label, oninput })

export const bar = (...children: Child[]): HTMLElement => h('div', { class: 'bar' }, ...children)

export const codeArea = (text: string, more: Attributes = {}) =>
  h('textarea', { spellcheck: 'false', autocapitalize: 'off', ...more }, text)

/** Whether a text holds each word that was typed into a search field. */
export function matcherOf({ value }: HTMLInputElement): (text: string) => boolean {
  const words = value.toLowerCase().split(/\s+/)
  return (text) => words.every((word) => text.toLowerCase().includes(word))
}

/** An action whose failure is shown in the panel. */
export const reporting =
  ({ say }: PanelContext, action: () => Promise<unknown>) =>
  (): void =>
    void action().catch((error) => say(messageOf(error), true))

/** Runs `redraw`, and gives the focus to the control that replaces the one which had it. */
export function keepingFocus(container: HTMLElement, redraw: () => void): void {
  const nameOf = (element: Element | null) =>
    element?.getAttribute('aria-label') ?? element?.textContent
  const focused = (container.getRootNode() as ShadowRoot).activeElement
  const wasInside = focused !== container && container.contains(focused ?? null)
  redraw()
  if (!wasInside || focused?.isConnected) return
  const controls = [...container.querySelectorAll<HTMLElement>('button, select, summary')]
  const replacement = controls.find((each) => nameOf(each) === nameOf(focused)) ?? container
  replacement.focus()
}

export const section = (title: string, ...children: Child[]): HTMLElement =>
  h('section', {}, h('h3', {}, title), ...children)
