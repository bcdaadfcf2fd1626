import { TIME_WORDS } from '../conventions/dates.ts'
import { isIdName, wordsOf } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { asArray, asList } from '../json/values.ts'
import { coerce } from '../request/coerce.ts'
import { delimiterOf } from '../request/styles.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { isDateText, toInstant } from './compare.ts'
import type { FilterOperator } from './filter-operators.ts'
import { isRange, operatorNamed, splitOperator } from './filter-operators.ts'
import type { ItemField } from './item-fields.ts'
import { type ItemFields, scalarBranches } from './item-fields.ts'
import { parseODataFilter } from './odata.ts'
import type { ListParameter } from './parameters.ts'

export interface Filter {
  field: ItemField
  operator: FilterOperator
  /** Alternatives: `eq` holds for any of them, and `ne` for none. */
  values: string[]
  /** Whether the value is a word such as `all`, which filters only where an item really has it. */
  isCatchAll?: boolean
}

/** These shape the response or carry credentials, even where an item has a field of that name. */
const NOT_FILTERS = /^(fields|select|expand|embed|include|callback|apiversion|apikey|accesstoken)$/
const CACHE_BUSTERS = /^(t|ts|time|timestamp|v)$/
/** As in `filter[status]`. */
const GROUP_WORDS = ['filter', 'filters', 'where', 'q', 'query', 'search', 'by']
const CATCH_ALL = /^(all|any|\*)$/i
/** An operator inside the value, as in `price=gte:10` and `price=gte.10`. */
const OPERATOR_IN_VALUE = /^(eq|neq?|gte?|lte?)[.:](.+)$/

/** A whole Unix time from 1973 on, or an ISO date. */
const isPointInTime = (text = ''): boolean => isDateText(text) || /^\d{9,13}$/.test(text)

function resolveName(
  { name, values }: ListParameter,
  fields: ItemFields,
): Pick<Filter, 'field' | 'operator'> | undefined {
  const exact = fields.exact(name)
  if (exact) return { field: exact, operator: 'eq' }
  const words = wordsOf(name).split(' ')
  while (words.length > 1 && GROUP_WORDS.includes(words[0] ?? '')) words.shift()
  const whole = fields.find(words.join(''))
  if (whole) return { field: whole, operator: 'eq' }
  for (const { name: rest, operator } of splitOperator(words)) {
    const isAboutDate =
      (rest === '' || TIME_WORDS.includes(rest)) && isRange(operator) && isPointInTime(values[0])
    const field = fields.find(rest) ?? (isAboutDate ? fields.mainDate : undefined)
    if (field) return { field, operator }
  }
  return undefined
}

const branchesOfField = (field: ItemField): Shape[] => field.shapes.flatMap(scalarBranches)

/** The values of the field's enum, as text. */
export function membersOfField(field: ItemField): string[] {
  return branchesOfField(field).flatMap((shape) =>
    [...asArray(shape.get('enum')), ...asList(shape.get('const'))].map(toText),
  )
}

/** `a,b` is two values, unless it is one piece of free text such as `Smith, Jo`. */
function splitValues(parameter: ListParameter, field: ItemField): string[] {
  const { shape, declaredBy, values, key } = parameter
  const isFreeText = branchesOfField(field).some(
    (each) => each.type === 'string' && !each.get('enum'),
  )
  const isPlural = /[^s]s$|in$/.test(key) && !key.endsWith('status')
  const isList =
    shape?.type === 'array' || isPlural || !isFreeText || isIdName(field.keys.at(-1) ?? '')
  if (!isList) return values
  const style = toText(declaredBy?.value.style)
  const delimiter = delimiterOf(style)
  return values
    .flatMap((value) => value.split(delimiter).map((part) => part.trim()))
    .filter(Boolean)
}

/** Whether a parameter shares a field's name but is about something else. */
function meansSomethingElse(parameter: ListParameter, { field, values }: Filter): boolean {
  const branches = branchesOfField(field)
  // `comments=true` asks for the comments to be included.
  const isFlag = parameter.shape?.type === 'boolean'
  if (isFlag) return !branches.some(({ type }) => type === 'boolean' || type === 'any')
  // `type=owner` is valid for the parameter, and no item could ever have that type.
  const ownMembers = parameter.shape ? membersOfField({ keys: [], shapes: [parameter.shape] }) : []
  const canHold = (text: string): boolean =>
    branches.some((shape) => shape.type === 'object' || isValid(shape, coerce(text, shape)))
  // `format=json` is about the response.
  const isOwnValue = (text: string): boolean =>
    ownMembers.includes(text) || parameter.key === 'format'
  return values.every((text) => isOwnValue(text) && !canHold(text))
}

/** False for a bound that only the real server could read, such as `createdAfter=-7d`. */
function isBoundFor(field: ItemField, text: string | undefined): boolean {
  const isText = (shape: Shape): boolean => shape.type === 'string' && !shape.get('format')
  return toInstant(text) !== undefined || branchesOfField(field).some(isText)
}

/** `status=OPEN` means the enum's `open`. */
function inFieldsCase(values: string[], field: ItemField): string[] {
  const members = membersOfField(field)
  return values.map((value) => {
    if (members.includes(value)) return value
    return members.find((member) => member.toLowerCase() === value.toLowerCase()) ?? value
  })
}

/** The filters that a parameter stands for. One that names no field has none. */
export function toFilters(parameter: ListParameter, fields: ItemFields): Filter[] {
  if (parameter.key === 'filter') {
    return parameter.values.flatMap(parseODataFilter).flatMap(({ name, operator, value }) => {
      const field = fields.find(name)
      return field ? [{ field, operator, values: inFieldsCase([value], field) }] : []
    })
  }
  const isCacheBuster = !parameter.shape && CACHE_BUSTERS.test(parameter.key)
  if (isCacheBuster || NOT_FILTERS.test(parameter.key)) return []
  const resolved = resolveName(parameter, fields)
  if (!resolved) return []
  const { field, operator } = resolved
  if (isRange(operator) && !isBoundFor(field, parameter.values[0])) return []
  if (operator !== 'eq' && operator !== 'ne') return [{ field, operator, values: parameter.values }]
  if (parameter.values.every((value) => OPERATOR_IN_VALUE.test(value))) {
    return parameter.values.map((text) => {
      const [, word = '', value = ''] = OPERATOR_IN_VALUE.exec(text) ?? []
      return { field, operator: operatorNamed(word) ?? 'eq', values: [value] }
    })
  }
  const values = inFieldsCase(splitValues(parameter, field), field)
  const members = membersOfField(field)
  const isCatchAll = values.some((value) => CATCH_ALL.test(value) && !members.includes(value))
  const filter = { field, operator, values, isCatchAll }
  return values.length === 0 || (!isCatchAll && meansSomethingElse(parameter, filter))
    ? []
    : [filter]
}
