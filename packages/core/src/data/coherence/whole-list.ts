import { isWrapperName } from '../../conventions/envelopes.ts'
import { atTop, findLists, findWrappedList, hasId, outlineShape } from '../../conventions/lists.ts'
import { leadsToOtherPage } from '../../conventions/page-links.ts'
import { countsList, hasRole, marksPage, toPagingKey } from '../../conventions/paging.ts'
import { singular, squash } from '../../json/names.ts'
import { isPlain, remember, setOwn } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import { isValid } from '../../schema/validate.ts'
import type { Place } from '../engine/run.ts'
import { clearProperty } from './emptiness.ts'
import { type GeneratedObject, isAuthored } from './generated-object.ts'
import { hasPagingFields } from './page-shape.ts'

// A generated envelope says that its list is the only page. For the list that a request pages, the
// list engine then writes the true values over these.

interface WholeList {
  key: string
  length: number
  /** A `total` that need not be an integer is money, unless the object is clearly a page. */
  isTotalMoney: boolean
  /** Whether the list is inside a resource, where no request can page it. */
  isEmbedded: boolean
}

/** What a field of an envelope says of its only page. Undefined where it is no such field. */
function describeOnlyPage(key: string, current: unknown, list: WholeList): unknown {
  if (typeof current === 'boolean') {
    if (hasRole(key, 'isFirst') || hasRole(key, 'isLast')) return true
    const pointsOn =
      hasRole(key, 'hasMore') || hasRole(key, 'hasNext') || hasRole(key, 'hasPrevious')
    return pointsOn ? false : undefined
  }
  if (key === 'total' && list.isTotalMoney) return undefined
  if (hasRole(key, 'pageCount') || key === 'lastpage') return 1
  const isCount = hasRole(key, 'total') || hasRole(key, 'count') || countsList(key, list.key)
  return isCount ? list.length : undefined
}

function markOnlyPage(object: GeneratedObject, list: WholeList): void {
  const { value, shape } = object
  for (const [name, current] of Object.entries(value)) {
    const key = toPagingKey(name)
    const property = shape.property(name)
    const isCursor = leadsToOtherPage(key) || (hasRole(key, 'after') && marksPage(key))
    if (isCursor && typeof current !== 'boolean') {
      if (list.isEmbedded && !isAuthored(object, name)) clearProperty(object, name)
    } else if (isPlain(current)) {
      const inner = { ...object, value: current, shape: property }
      if (hasRole(key, 'holder')) markOnlyPage(inner, { ...list, isTotalMoney: false })
    } else {
      const whole = describeOnlyPage(key, current, list)
      // At the top, a count that contradicts its list is wrong even as an example.
      const isKept = list.isEmbedded
        ? isAuthored(object, name)
        : property.get('x-faker') !== undefined
      const fits = whole !== undefined && (!list.isEmbedded || typeof whole === typeof current)
      if (fits && !isKept && isValid(property, whole)) setOwn(value, name, whole)
    }
  }
}

/** The list that an operation returns has other pages, even inside a wrapper such as `data`. */
function isInsideResource({ depth, name, isListItem, collection, owner }: Place): boolean {
  if (collection) return false
  if (isListItem || depth > 1) return true
  return depth === 1 && (!isWrapperName(name) || owner?.declares('id') === true)
}

const listNames = perShape(() => new Map<string, string | undefined>())

/** The name of the list that an object is an envelope for, if it is one. */
function findListName({ shape, place }: GeneratedObject): string | undefined {
  const noun = place.depth === 0 ? singular(squash(place.subject)) : ''
  return remember(listNames(shape), noun, () => {
    // A book has `pages` too.
    const names = shape.propertyNames.filter((each) => each !== 'pages')
    const outline = { ...outlineShape(shape), names }
    const [name] = findWrappedList(outline, noun, atTop) ?? []
    if (name !== undefined || hasId(outline) || !hasPagingFields(shape)) return name
    const [only, ...others] = findLists(outline, noun, atTop)
    return others.length === 0 ? only?.keys[0] : undefined
  })
}

/** Makes an envelope's counts, flags and links agree with the list that was generated for it. */
export function markListWhole(object: GeneratedObject): void {
  const { value, shape, place } = object
  const isEmbedded = isInsideResource(place)
  if (!isEmbedded && place.depth > 0) return
  // Most objects have no list, and this is quicker than a look at their schemas.
  const name = Object.values(value).some(Array.isArray) ? findListName(object) : undefined
  const list = value[name ?? '']
  if (name === undefined || !Array.isArray(list)) return
  const isTotalMoney = shape.property('total').type === 'number' && !hasPagingFields(shape)
  markOnlyPage(object, { key: squash(name), length: list.length, isTotalMoney, isEmbedded })
}
