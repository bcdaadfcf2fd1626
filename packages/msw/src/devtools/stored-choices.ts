// The panel's choices as localStorage has them. A later release has to read what this one writes.
import type { Reply } from '@specmock/core'
import {
  asObject,
  DATA_SIZES,
  type MockAdapter,
  type RawResponse,
  type RouteInfo,
  tryParseJson,
} from '@specmock/core/internal'

export interface Forced extends Pick<Reply, 'statusCode' | 'example' | 'error'> {
  delay?: number | 'infinite'
  /** Whether the answer is the operation's entry in `edits`. */
  isEdited?: true
}

/** What has been chosen in the panel. Operations are named as `GET /users/{id}`. */
export interface Choices {
  /** Null for "none", where the options name a scenario. */
  scenario?: string | null
  seed?: string
  size?: (typeof DATA_SIZES)[number]
  totalItems?: number
  delay?: number
  forced: Record<string, Forced>
  /** An edit stays here while another answer is chosen, so that it can be chosen again. */
  edits: Record<string, RawResponse>
  /** Only where it differs from what the options say. */
  real: Record<string, boolean>
}

/** These can be forced on any operation, whether it declares them or not. */
export const COMMON_ERRORS = new Map([
  [401, 'Unauthorized'],
  [403, 'Forbidden'],
  [404, 'Not Found'],
  [429, 'Too Many Requests'],
  [500, 'Internal Server Error'],
])

const isDelay = (value: unknown): value is number => typeof value === 'number' && value > 0

export const isCount = (value: unknown, { limits }: MockAdapter): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= limits.count

/** Drops a stored status or example that the spec no longer has. */
function stillValid(route: RouteInfo, stored: Forced, hasEdit: boolean): Forced {
  const response = route.responses.find(({ statusCode }) => statusCode === stored.statusCode)
  const isCommon = COMMON_ERRORS.has(stored.statusCode ?? 0)
  return {
    statusCode: isCommon ? stored.statusCode : response?.statusCode,
    example: response?.examples.find((name) => name === stored.example),
    error: stored.error === 'network' ? 'network' : undefined,
    delay: isDelay(stored.delay) || stored.delay === 'infinite' ? stored.delay : undefined,
    isEdited: hasEdit && stored.isEdited === true ? true : undefined,
  }
}

function readEdit(stored: unknown): RawResponse | undefined {
  const { statusCode, headers, payload } = asObject(stored)
  if (!Number.isInteger(statusCode) || !Array.isArray(headers)) return undefined
  try {
    // This throws for a status or a header that cannot be sent.
    new Response(null, { status: statusCode as number, headers })
  } catch {
    return undefined
  }
  return {
    statusCode: statusCode as number,
    headers,
    payload: typeof payload === 'string' ? payload : null,
  }
}

function readStorage(key: string): Record<string, unknown> {
  try {
    return asObject(tryParseJson(localStorage.getItem(key) ?? ''))
  } catch {
    // Storage can be blocked; choices then last until the page is left.
    return {}
  }
}

/** Leaves out whatever is damaged, or no longer fits the spec. */
export function readChoices(key: string, adapter: MockAdapter, routes: RouteInfo[]): Choices {
  const stored = readStorage(key)
  const { scenario, seed, size, totalItems, delay } = stored
  const choices: Choices = {
    scenario: scenario === null ? null : adapter.api.scenarios.find((name) => name === scenario),
    seed: typeof seed === 'string' ? seed : undefined,
    size: DATA_SIZES.find((each) => each === size),
    totalItems: isCount(totalItems, adapter) ? totalItems : undefined,
    delay: isDelay(delay) ? delay : undefined,
    forced: {},
    edits: {},
    real: {},
  }
  for (const route of routes) {
    const { name } = route
    const edit = readEdit(asObject(stored.edits)[name])
    if (edit) choices.edits[name] = edit
    const forced = asObject(stored.forced)[name]
    if (forced) choices.forced[name] = stillValid(route, asObject(forced), edit !== undefined)
    const isReal = asObject(stored.real)[name]
    if (isReal === !route.isRealByOption) choices.real[name] = isReal
  }
  return choices
}

/** False where storage is blocked or full. Without choices, the entry is removed. */
export function writeChoices(key: string, choices: Choices | undefined): boolean {
  try {
    if (choices) localStorage.setItem(key, JSON.stringify(choices))
    else localStorage.removeItem(key)
    return true
  } catch {
    return false
  }
}
