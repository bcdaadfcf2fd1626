import type { PagingRole } from '../conventions/paging.ts'
import { findPagingRole } from '../conventions/paging.ts'
import { squash } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { asNumber } from '../json/values.ts'
import { isNumeric } from '../schema/branches.ts'
import { isDateText } from './compare.ts'
import type { ListParameter } from './parameters.ts'
import { isSent } from './parameters.ts'
import { isSpringPage } from './spring.ts'

/** How an operation pages, and which page a request asks for. */
export interface Paging {
  parameters: Partial<Record<PagingRole, ListParameter>>
  /** The most items on a page. Undefined where a page holds all that are left. */
  limit: number | undefined
  /** The number of the first page, and the offset of the first item: 0 or 1. */
  firstPage: number
  firstOffset: number
}

/** What the response's schema says about the meaning of a parameter. */
export interface PagingHints {
  isItemField(name: string): boolean
  /** Property names of the envelope, at any depth, without case or punctuation. */
  envelopeKeys: readonly string[]
  /** The list's `maxItems`. */
  maxItems: number
}

/** For a request that has a page number, where neither it nor the spec gives a page size. */
export const USUAL_PAGE_SIZE = 20

const mentionsPaging = ({ description }: ListParameter): boolean =>
  /pag(e|ing|inat)|cursor|offset|number of|results|to return/i.test(description)

/** `after` and `from` may be a point in time. */
function isAboutTime(parameter: ListParameter): boolean {
  const { shape, description, values } = parameter
  if (isDateText(values[0]) || /^(date|unix-time)/.test(toText(shape?.get('format')))) return true
  return (
    /\b(date|time|timestamp|epoch)\b/i.test(description) &&
    !/cursor|token|pagina/i.test(description)
  )
}

function takesNumber({ shape, values }: ListParameter): boolean {
  if (values[0] !== undefined) return asNumber(values[0]) !== undefined
  return shape !== undefined && shape.type !== 'boolean' && (isNumeric(shape) || !shape.get('enum'))
}

/** Whether a name such as `size`, `from` or `token` means paging in this operation. */
function isMeantAsPaging(
  parameter: ListParameter,
  all: ListParameter[],
  hints: PagingHints,
): boolean {
  const { key, shape } = parameter
  const has = (pattern: RegExp): boolean => all.some((other) => pattern.test(other.key))
  if (isAboutTime(parameter)) return false
  if (key.endsWith('token') || key === 'iterator' || key === 'position') {
    const isReturned = (each: string): boolean =>
      key === 'token' ? /^next.*token/.test(each) : each === key || each === `next${key}`
    return (
      /paginat|cursor|next (page|set)/i.test(parameter.description) ||
      hints.envelopeKeys.some(isReturned)
    )
  }
  if (key === 'since') return shape !== undefined && /\bids?\b/i.test(parameter.description)
  if (!takesNumber(parameter)) return false
  if (mentionsPaging(parameter)) return true
  // One end of a range.
  if (key === 'max' && has(/^min$/)) return false
  if ((key === 'start' || key === 'from') && has(/^(end|to|until)$/)) return false
  const hasClearPosition = all.some((other) => {
    const found = findPagingRole(other.key)
    return found?.isClear && found.role !== 'size'
  })
  if (parameter.isInBody) return hasClearPosition || (has(/^from$/) && has(/^size$/))
  return !hints.isItemField(parameter.name) || (key === 'size' && hasClearPosition)
}

/** `options.page` and `filter[limit]`. `created[after]` is a filter, so cursors do not count. */
function roleOfLastSegment(name: string): ReturnType<typeof findPagingRole> {
  const segment = /[.[]([^.[\]]+)\]?$/.exec(name)?.[1]
  const found = segment === undefined ? undefined : findPagingRole(squash(segment))
  return found?.isClear && found.role !== 'after' && found.role !== 'before' ? found : undefined
}

function findRole(parameter: ListParameter, all: ListParameter[], hints: PagingHints) {
  const found = findPagingRole(parameter.key) ?? roleOfLastSegment(parameter.name)
  if (!found) return undefined
  const { role, isClear } = found
  const isPosition = role === 'page' || role === 'offset'
  // Some APIs call their cursor `page`, `offset` or `start`.
  if (
    isPosition &&
    parameter.shape?.type === 'string' &&
    /cursor|token/i.test(parameter.description)
  ) {
    return { role: 'after' as const, isClear }
  }
  // Beside an offset, `number` is how many, and not which page.
  if (parameter.key === 'number' && all.some(({ key }) => key === 'offset')) {
    return isMeantAsPaging(parameter, all, hints) ? { role: 'size' as const, isClear } : undefined
  }
  if (!isClear) return isMeantAsPaging(parameter, all, hints) ? found : undefined
  const mayBeTime = parameter.key === 'after' || parameter.key === 'before'
  return mayBeTime && isAboutTime(parameter) ? undefined : found
}

/** For each role, a parameter that was sent comes first, and then one with a clear name. */
function assignRoles(all: ListParameter[], hints: PagingHints): Paging['parameters'] {
  const parameters: Paging['parameters'] = {}
  const scores = new Map<PagingRole, number>()
  for (const parameter of all) {
    const found = findRole(parameter, all, hints)
    if (!found) continue
    const score = (isSent(parameter) ? 2 : 0) + (found.isClear ? 1 : 0)
    if (score <= (scores.get(found.role) ?? -1)) continue
    scores.set(found.role, score)
    parameters[found.role] = parameter
  }
  return parameters
}

/** Whether a parameter counts from 0 or from 1. Undefined where the spec does not say. */
function declaredBase(parameter: ListParameter | undefined): number | undefined {
  const keywords = [parameter?.shape?.get('default'), parameter?.shape?.get('minimum')]
  const base = keywords.map(asNumber).find((each) => each === 0 || each === 1)
  if (base !== undefined || !parameter) return base
  const stated =
    /\b(0|1|zero|one)[- ](based|indexed)|start\w* (at|from|with) (0|1|zero|one)\b/i.exec(
      parameter.description,
    )
  if (!stated) return undefined
  return /0|zero/i.test(stated[0]) ? 0 : 1
}

function readLimit({ size, page }: Paging['parameters'], maxItems: number): number | undefined {
  const sent = asNumber(size?.values[0])
  const byDefault = asNumber(size?.shape?.get('default')) ?? 0
  let limit = Infinity
  // A negative size, or a default of 0, is how APIs say "no limit".
  if (sent !== undefined) limit = sent < 0 ? Infinity : sent
  else if (byDefault > 0) limit = byDefault
  else if (isSent(page)) limit = USUAL_PAGE_SIZE
  if (limit !== Infinity) limit = Math.min(limit, asNumber(size?.shape?.get('maximum')) ?? Infinity)
  limit = Math.min(limit, maxItems)
  return limit === Infinity ? undefined : Math.floor(limit)
}

export function readPaging(all: ListParameter[], hints: PagingHints): Paging {
  const parameters = assignRoles(all, hints)
  const countsFromZero = parameters.page?.key === 'pageindex' || isSpringPage(hints.envelopeKeys)
  return {
    parameters,
    limit: readLimit(parameters, hints.maxItems),
    firstPage: declaredBase(parameters.page) ?? (countsFromZero ? 0 : 1),
    firstOffset: declaredBase(parameters.offset) ?? 0,
  }
}
