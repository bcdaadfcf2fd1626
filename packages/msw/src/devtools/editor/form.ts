import { messageOf, type RawResponse, type RouteInfo } from '@specmock/core/internal'
import type { PanelContext } from '../context.ts'
import { fill, h } from '../dom.ts'
import { bar, button, codeArea, labelled, methodBadge, reporting } from '../widgets.ts'
import { fromDraft, toDraft, whyMalformed } from './draft.ts'
import { overlayRule, overrideCode } from './snippets.ts'

const MAX_VIOLATIONS = 20
/** A large body is not parsed and checked again at every key. */
const CHECK_DELAY_MS = 120

function violationList(violations: string[]): HTMLElement {
  if (violations.length === 0) return h('p', { class: 'good' }, '✓ Fits the spec')
  const shown = violations.slice(0, MAX_VIOLATIONS)
  if (violations.length > shown.length) shown.push(`and ${violations.length - shown.length} more`)
  return h('ul', { class: 'bad' }, ...shown.map((each) => h('li', {}, each)))
}

/** Shows a form for an operation's response. It may break the spec, and says so while it does. */
export function openEditor(context: PanelContext, route: RouteInfo, start: RawResponse): void {
  const { choices, inspector, say } = context
  const draft = toDraft(start)
  const status = h('input', { value: draft.status, inputmode: 'numeric', size: 4 })
  const headers = codeArea(draft.headers, { rows: 3 })
  const body = codeArea(draft.body)
  const verdict = h('div', { class: 'verdict', role: 'status', 'aria-label': 'Violations' })
  /** The clipboard may be refused, so what is copied is shown too. */
  const copied = codeArea('', { readonly: true, rows: 5 })
  const copiedField = labelled('Copied', copied)
  copiedField.hidden = true
  const read = (): RawResponse =>
    fromDraft({ status: status.value, headers: headers.value, body: body.value })

  function findViolations(): string[] {
    try {
      const response = read()
      const malformed = whyMalformed(response)
      return malformed ? [malformed] : inspector.checkResponse(route.operation, response)
    } catch (error) {
      return [messageOf(error)]
    }
  }

  const check = (): void => fill(verdict, violationList(findViolations()))
  let timer: ReturnType<typeof setTimeout> | undefined
  function oninput(): void {
    copiedField.hidden = true
    clearTimeout(timer)
    timer = setTimeout(check, CHECK_DELAY_MS)
  }

  const keep = reporting(context, async () => {
    const response = read()
    say(`${route.name} now gives the edited response.`)
    choices.keep(route, response)
    close()
  })
  const copy = (write: typeof overrideCode) =>
    reporting(context, async () => {
      copied.value = write(route, read(), inspector)
      copiedField.hidden = false
      try {
        await navigator.clipboard.writeText(copied.value)
        say('Copied.')
      } catch {
        copied.select()
        say('The browser refused the clipboard. Copy the selected text by hand.', true)
      }
    })

  const { method, path } = route.operation
  const left = h(
    'div',
    {},
    labelled('Status', status),
    labelled('Headers', headers),
    verdict,
    copiedField,
  )
  const close = context.showForm(
    h(
      'div',
      { class: 'column form', role: 'group', 'aria-label': `Response of ${route.name}`, oninput },
      bar(methodBadge(method), h('h2', { class: 'path' }, path)),
      h('div', { class: 'inputs response' }, left, labelled('Body', body)),
      bar(
        button('Keep as override', keep, { class: 'primary' }),
        button('Cancel', () => close()),
        button('Copy as code', copy(overrideCode)),
        button('Copy as overlay', copy(overlayRule)),
      ),
    ),
  )
  if (start.payload && typeof start.payload !== 'string') {
    say('The body is a file or a stream, which cannot be edited. Type one, or leave it empty.')
  }
  check()
}
