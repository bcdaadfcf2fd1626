import { getMembers } from '../../data/engine/examples.ts'
import { identifyingNames } from '../../json/identity.ts'
import { capitalise, squash, wordsOf } from '../../json/names.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { isDateText, toInstant } from '../../lists/compare.ts'
import { listVariants } from '../../model/fields.ts'
import { coerce } from '../../request/coerce.ts'
import { firstBranch, isNumeric } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'

// Other forms of a single value, for a field that is read in another form than it is written.

/** Fields of `{ value, label }` that say the same as the value. */
const LABEL_NAME = /^(label|display(name)?|name|title|text)$/

/** The forms that a text, number or flag could have under another type, closest first. */
export function listForms(value: unknown, shape: Shape): unknown[] {
  const text = toText(value)
  const members = listVariants(shape).flatMap((variant) => getMembers(variant) ?? [])
  const forms = [coerce(text, firstBranch(shape)), text]
  if (squash(text) !== '')
    forms.push(...members.filter((each) => squash(toText(each)) === squash(text)))
  if (isDateText(value)) {
    forms.push(text.slice(0, 10), `${text}T00:00:00Z`, `${text}Z`)
    if (isNumeric(firstBranch(shape))) forms.push(Math.floor((toInstant(value) ?? 0) / 1000))
  }
  return forms.filter((form) => typeof form !== 'object')
}

/** The values by which an object is known, for a field that has only one of them. */
export function listIdentities(object: JsonObject, shape: Shape): unknown[] {
  const wantsId = isNumeric(firstBranch(shape)) || shape.get('format') === 'uuid'
  return identifyingNames(Object.keys(object), wantsId ? '1' : '').map((name) => object[name])
}

/** `{ id: 7 }` for 7, and `{ value: 'planned', label: 'Planned' }` for `planned`. */
export function objectNamedBy(value: unknown, object: Shape): JsonObject | undefined {
  const text = toText(value)
  const { propertyNames } = object
  const fit = (name: string, wanted: unknown): unknown =>
    [wanted, ...listForms(wanted, object.property(name))].find((form) =>
      isValid(object.property(name), form),
    )
  // An object that has one field of its own, such as `{ amount }`, holds the value there.
  const names = [
    ...identifyingNames(propertyNames, text),
    ...(propertyNames.length === 1 ? propertyNames : []),
  ]
  const name =
    names.find((each) => isValid(object.property(each), value)) ??
    names.find((each) => fit(each, value) !== undefined)
  if (name === undefined) return undefined
  const named: JsonObject = { [name]: fit(name, value) }
  const isCode = typeof value === 'string' && /^(value|code|key|slug)$/.test(squash(name))
  for (const label of isCode ? propertyNames.filter((each) => LABEL_NAME.test(squash(each))) : []) {
    const fitted = fit(label, capitalise(wordsOf(text)) || text)
    if (fitted !== undefined) named[label] = fitted
  }
  return named
}

/** Whether a value has a JSON type that the schema allows, whatever else is wrong with it. */
export function hasRightType(value: unknown, shape: Shape): boolean {
  const wanted = typeof value === 'bigint' ? 'number' : typeof value
  return listVariants(shape).some(({ type }) => (type === 'integer' ? 'number' : type) === wanted)
}

/** `false` or `[]`, where the schema allows it. */
export function findEmptyValue(shape: Shape): unknown {
  const { type } = firstBranch(shape)
  if (type !== 'boolean' && type !== 'array') return undefined
  const empty = type === 'boolean' ? false : []
  return isValid(shape, empty) ? empty : undefined
}
