import type { RawResponse, RouteInfo } from '@specmock/core/internal'
import type { PanelContext } from './context.ts'
import { h, select } from './dom.ts'
import { openEditor } from './editor/form.ts'
import { COMMON_ERRORS, type Forced } from './stored-choices.ts'
import { button, reporting } from './widgets.ts'

export const DELAYS: [string, string][] = [
  ['', 'No delay'],
  ['300', '300 ms'],
  ['1000', '1 s'],
  ['3000', '3 s'],
]

function answersOf(route: RouteInfo, hasEdit: boolean): [Forced, string][] {
  const { responses } = route
  const answers: [Forced, string][] = [[{}, 'Usual answer']]
  if (hasEdit) answers.push([{ isEdited: true }, 'Edited response'])
  for (const { statusCode, reason, examples } of responses) {
    answers.push([{ statusCode }, `${statusCode} ${reason}`])
    for (const example of examples) {
      answers.push([{ statusCode, example }, `${statusCode} · ${example}`])
    }
  }
  for (const [statusCode, reason] of COMMON_ERRORS) {
    if (responses.some((declared) => declared.statusCode === statusCode)) continue
    answers.push([{ statusCode }, `${statusCode} ${reason}`])
  }
  return [...answers, [{ error: 'network' }, 'Offline (network error)']]
}

function answerSelect({ choices }: PanelContext, route: RouteInfo): HTMLElement {
  const answers = answersOf(route, route.name in choices.current.edits)
  const forced = choices.forcedFor(route)
  const keys = ['statusCode', 'example', 'error', 'isEdited'] as const
  const chosen = answers.findIndex(([each]) => keys.every((key) => each[key] === forced[key]))
  return select(
    `Answer for ${route.name}`,
    answers.map(([, text], index) => [String(index), text]),
    String(chosen),
    (index) =>
      choices.force(route, {
        ...answers[Number(index)]?.[0],
        delay: choices.forcedFor(route).delay,
      }),
  )
}

function delaySelect({ choices }: PanelContext, route: RouteInfo): HTMLElement {
  return select(
    `Delay for ${route.name}`,
    [...DELAYS, ['infinite', 'Never ends']],
    String(choices.forcedFor(route).delay ?? ''),
    (value) => {
      const delay = value === 'infinite' ? value : Number(value) || undefined
      choices.force(route, { ...choices.forcedFor(route), delay })
    },
  )
}

function sourceSelect({ choices }: PanelContext, route: RouteInfo): HTMLElement {
  const sources = route.isRealByOption ? ['Real', 'Mock'] : ['Mock', 'Real']
  return select(
    `Source for ${route.name}`,
    sources.map((each) => [each, each]),
    choices.isReal(route) ? 'Real' : 'Mock',
    (source) => choices.setReal(route, source === 'Real'),
  )
}

/** The kept edit, or else what the spec gives for the status and example that are chosen. */
async function responseToEdit(context: PanelContext, route: RouteInfo): Promise<RawResponse> {
  const { choices, inspector } = context
  const { statusCode, example } = choices.forcedFor(route)
  const edit = statusCode === undefined ? choices.current.edits[route.name] : undefined
  return edit ?? inspector.compose(route.operation, { statusCode, example })
}

/** The controls for one operation's next answers. The editor starts from `shown`, if given. */
export function forceControls(
  context: PanelContext,
  route: RouteInfo,
  shown?: () => RawResponse,
): HTMLElement {
  const edit = reporting(context, async () =>
    openEditor(context, route, shown?.() ?? (await responseToEdit(context, route))),
  )
  return h(
    'span',
    { class: 'force' },
    sourceSelect(context, route),
    answerSelect(context, route),
    delaySelect(context, route),
    button('Edit', edit, { 'aria-label': `Edit the response of ${route.name}` }),
  )
}
