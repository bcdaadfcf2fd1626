import { squash } from '../json/names.ts'
import { isPlain, setOwn } from '../json/values.ts'
import { perShape } from '../schema/per-shape.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { LIST_NAME } from './agree.ts'
import { clearProperty } from './emptiness.ts'
import { type GeneratedObject, isAuthored } from './generated-object.ts'
import { hasPagingFields } from './page-shape.ts'
import type { Place } from './run.ts'

const COUNT_NAME = /^(total(count|items|results|elements|records|size)?|count|numberofelements)$/
const MORE_NAME = /^(has(more|next|prev)\w*|more|(is)?truncated)$/
const OTHER_PAGE_NAME =
  /^((next|prev|previous)(page)?(url|uri|href|link|token|cursor|offset)?|cursor|continuationtoken)$/
const PAGING_OBJECT = /^(meta|pagination|paging|page|pageinfo|links|cursors)$/
const WRAPPER_NAME = /^(data|results?|response|payload|body)$/i

function wholeListValue(name: string, length: number): unknown {
  if (COUNT_NAME.test(name)) return length
  if (MORE_NAME.test(name)) return false
  if (/^(totalpages|pagecount|pages|lastpage)$/.test(name)) return 1
  return /^(is)?(first|last)(page)?$/.test(name) ? true : undefined
}

function setSinglePage(object: GeneratedObject, length: number, isTotalMoney: boolean): void {
  const { value, shape } = object
  for (const name of Object.keys(value)) {
    const squashed = squash(name)
    const child = value[name]
    if (isPlain(child) && PAGING_OBJECT.test(squashed)) {
      setSinglePage({ ...object, value: child, shape: shape.property(name) }, length, false)
    } else if (OTHER_PAGE_NAME.test(squashed) && typeof child !== 'boolean') {
      if (!isAuthored(object, name)) clearProperty(object, name)
    } else {
      const whole = wholeListValue(squashed, length)
      if (typeof whole !== typeof child || (squashed === 'total' && isTotalMoney)) continue
      if (!isAuthored(object, name) && isValid(shape.property(name), whole))
        setOwn(value, name, whole)
    }
  }
}

/** The name of the list that a shape is an envelope for, if it is one. */
function findListName(shape: Shape): string | undefined {
  // An object with an id is a resource.
  if (shape.declares('id')) return undefined
  const lists = shape.propertyNames.filter((name) => shape.property(name).type === 'array')
  const usual = lists.find((name) => LIST_NAME.test(name) || name === 'edges' || name === 'nodes')
  if (usual !== undefined || lists.length !== 1) return usual
  const isPage =
    hasPagingFields(shape) || shape.propertyNames.some((name) => /^total_?count$/i.test(name))
  return isPage ? lists[0] : undefined
}

/** The list that an operation returns has other pages, even inside a wrapper such as `data`. */
function isInsideResource({ depth, name, isListItem, collection, owner }: Place): boolean {
  if (collection) return false
  if (isListItem) return true
  return depth > 1 || (depth === 1 && (!WRAPPER_NAME.test(name) || owner?.declares('id') === true))
}

const listNameOf = perShape(findListName)

/** Makes an envelope inside a resource say that its list is whole, as no request can page it. */
export function markListWhole(object: GeneratedObject): void {
  const { value, shape, place } = object
  const listName = listNameOf(shape)
  if (listName === undefined || !isInsideResource(place)) return
  const list = value[listName]
  if (!Array.isArray(list)) return
  const isTotalMoney = shape.property('total').type === 'number' && !hasPagingFields(shape)
  setSinglePage(object, list.length, isTotalMoney)
}
