import { toPagingKey } from '../conventions/paging.ts'
import { valueAt } from '../json/pointer.ts'
import { toText } from '../json/text.ts'
import { isPlain, mapValues } from '../json/values.ts'

const PAGING_LINK = /^(next|prev(ious)?|first|last)(page)?(url|uri|link|href)?$/
const MAX_DEPTH = 4

/** The request's own address, with the query of a link that points at another origin. */
function onMock(link: unknown, requestUrl: URL): unknown {
  if (typeof link !== 'string' || !/^https?:/.test(link) || !URL.canParse(link)) return link
  const { origin, search } = new URL(link)
  return origin === requestUrl.origin ? link : requestUrl.origin + requestUrl.pathname + search
}

/** A copy of an envelope whose paging links keep their queries, and lead to the mock. */
export function withLinksOnMock(body: unknown, keys: readonly string[], requestUrl?: URL): unknown {
  const list = valueAt(body, keys)
  function convert(value: unknown, isInLink: boolean, depth: number): unknown {
    if (!requestUrl || value === list || depth > MAX_DEPTH) return value
    if (Array.isArray(value)) return value.map((each) => convert(each, isInLink, depth + 1))
    if (!isPlain(value)) return isInLink ? onMock(value, requestUrl) : value
    const isLink = isInLink || PAGING_LINK.test(toPagingKey(toText(value.rel)))
    return mapValues(value, (each, name) =>
      convert(each, isLink || PAGING_LINK.test(toPagingKey(name)), depth + 1),
    )
  }
  return convert(body, false, 0)
}
