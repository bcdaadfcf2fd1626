import type { Relation } from '../conventions/page-links.ts'
import { toPagingKey } from '../conventions/paging.ts'
import { toText } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { asArray, getOwn } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import type { Page } from './page.ts'
import { countPages, isPaged } from './page.ts'
import { linkTo, RELATIONS } from './page-links.ts'

// Collections of links: a map by relation, as in HAL and JSON:API, or a list of { rel, href }.

/** The relation that a `rel` or a key names, if it is one of paging. */
function relationNamed(name: unknown): Relation | undefined {
  const key = toPagingKey(toText(name)).replace('previous', 'prev')
  return RELATIONS.find((relation) => relation === key)
}

function listLinks(page: Page): [Relation, string][] {
  const order = ['self', 'first', 'prev', 'next', 'last'] as const
  const hasPages = isPaged(page) || countPages(page) > 1
  return (hasPages ? order : order.slice(0, 1)).flatMap((relation): [Relation, string][] => {
    const url = linkTo(page, relation)
    return url === undefined ? [] : [[relation, url]]
  })
}

/** For a schema that allows links of any name. Undefined where it takes none of the usual forms. */
export function linkMap(page: Page, shape: Shape, isHal: boolean): JsonObject | undefined {
  const links = listLinks(page)
  const asText = (href: string): unknown => href
  const asObject = (href: string): unknown => ({ href })
  const asListOfOne = (href: string): unknown => [{ href }]
  return (isHal ? [asObject, asText, asListOfOne] : [asText, asObject, asListOfOne])
    .map((write) => Object.fromEntries(links.map(([relation, href]) => [relation, write(href)])))
    .find((map) => links.length > 0 && isValid(shape, map))
}

const findHrefName = (link: unknown): string | undefined =>
  ['href', 'url', 'uri'].find((name) => typeof getOwn(link, name) === 'string')

const findRelName = (link: unknown): string | undefined =>
  ['rel', 'relation'].find((name) => getOwn(link, name) !== undefined)

export function isLinkList(value: unknown): value is JsonObject[] {
  const links = asArray(value)
  return links.length > 0 && links.every((link) => findRelName(link) && findHrefName(link))
}

/** A generated list is replaced by the page's links. Each copies the first one's other fields. */
export function generatedLinkList([first]: JsonObject[], page: Page, item: Shape): JsonObject[] {
  const hrefName = findHrefName(first) ?? 'href'
  const method = first && 'method' in first ? { method: 'GET' } : {}
  return listLinks(page).flatMap(([relation, href]) => {
    const spellings = relation === 'prev' ? ['prev', 'previous'] : [relation]
    const links = spellings.map((rel) => ({
      ...first,
      ...method,
      [findRelName(first) ?? 'rel']: rel,
      [hrefName]: href,
    }))
    return links.find((link) => isValid(item, link)) ?? []
  })
}

/** An example's list keeps its other links. `urlOf` gives nothing for a link that has to go. */
export function correctedLinkList(
  links: JsonObject[],
  urlOf: (relation: Relation, written: string) => string | undefined,
): JsonObject[] {
  return links.flatMap((link) => {
    const relation = relationNamed(link[findRelName(link) ?? 'rel'])
    const hrefName = findHrefName(link) ?? 'href'
    if (!relation) return [link]
    const href = urlOf(relation, toText(link[hrefName]))
    return href === undefined ? [] : [{ ...link, [hrefName]: href }]
  })
}
