import type { RouteInfo } from '@specmock/core/internal'
import type { ChoiceStore, Forced } from './choices.ts'
import { h, select } from './dom.ts'

export const DELAYS: [string, string][] = [
  ['', 'No delay'],
  ['300', '300 ms'],
  ['1000', '1 s'],
  ['3000', '3 s'],
]

/** The controls that force one operation's answer and delay. */
export function forceControls(
  route: RouteInfo,
  choices: ChoiceStore,
  onChange: () => void,
): HTMLElement {
  const answers: [Forced, string][] = [[{}, 'Usual answer']]
  for (const { statusCode, reason, examples } of route.responses) {
    answers.push([{ statusCode }, `${statusCode} ${reason}`])
    for (const example of examples) {
      answers.push([{ statusCode, example }, `${statusCode} · ${example}`])
    }
  }
  answers.push([{ error: 'network' }, 'Network error'])
  const current = (): Forced => choices.current.forced[route.name] ?? {}
  const force = (forced: Forced): void => {
    choices.update({ forced: { ...choices.current.forced, [route.name]: forced } })
    onChange()
  }
  const { statusCode, example, error, delay } = current()
  const chosen = answers.findIndex(
    ([each]) => each.statusCode === statusCode && each.example === example && each.error === error,
  )
  return h(
    'span',
    { class: 'force' },
    select(
      `Answer for ${route.name}`,
      answers.map(([, text], index) => [String(index), text]),
      String(chosen),
      (index) => force({ ...answers[Number(index)]?.[0], delay: current().delay }),
    ),
    select(
      `Delay for ${route.name}`,
      [...DELAYS, ['infinite', 'Never ends']],
      String(delay ?? ''),
      (value) =>
        force({ ...current(), delay: value === 'infinite' ? value : Number(value) || undefined }),
    ),
  )
}
