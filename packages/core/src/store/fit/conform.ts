import { nameInResponse } from '../../data/echo/echo-merge.ts'
import { getMembers } from '../../data/engine/examples.ts'
import { makeTarget } from '../../data/engine/position.ts'
import { squash } from '../../json/names.ts'
import type { JsonObject } from '../../json/values.ts'
import { asObject, getOwn, isPlain, setOwn } from '../../json/values.ts'
import { chooseVariant, findListVariant, listVariants } from '../../model/fields.ts'
import type { Generator } from '../../response/data-config.ts'
import { hasFlag } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { withoutStaleCopies } from '../write/stale-copies.ts'
import {
  findEmptyValue,
  hasRightType,
  listForms,
  listIdentities,
  objectNamedBy,
} from './convert.ts'

/** Where in an item a value stands. */
type Position = readonly (string | number)[]

export interface ConformOptions {
  generate(shape: Shape, position: Position): unknown
  /** Positions to leave as they are, without list indexes. References are filled in later. */
  skipped: ReadonlySet<string>
  /**
   * - `read`: for another view of a stored value. What that view does not declare is left out.
   * - `write`: for what a client sent. It gains what a server would add, such as ids.
   * - `keep`: for a stored value whose schema has changed. As `write`, but no mistake is kept.
   */
  purpose: 'read' | 'write' | 'keep'
  /** Whether lists keep their length, whatever `minItems` and `maxItems` say. */
  keepsLength?: boolean
  /** Told of each value that has no form that fits. */
  onDrop?(position: Position): void
}

/** One value with the schema that it has to fit. */
interface Task {
  value: unknown
  shape: Shape
  position: Position
  /** The schema under which a client sent it. */
  written: Shape | undefined
  /** Set where a single value is tried as a list's member, as a list may contain its own kind. */
  isWrapped?: boolean
}

const isLeaf = (value: unknown): boolean => !isPlain(value) && !Array.isArray(value)

function conformScalar(task: Task, options: ConformOptions): unknown {
  const { value, shape, position, written } = task
  if (isValid(shape, value, 'response')) return value
  // A Date, say, from a user's code.
  if (typeof value === 'object') return value ?? undefined
  const converted = listForms(value, shape).find((form) => isValid(shape, form, 'response'))
  if (converted !== undefined) return converted
  // The client was already told of its mistake, and expects to read what it wrote.
  const isOwnMistake = !written?.parts.length || !isValid(written, value, 'request')
  if (options.purpose === 'write' && isOwnMistake && hasRightType(value, shape)) return value
  for (const variant of listVariants(shape)) {
    const isListOfLists = variant.type === 'array' && variant.item().type === 'array'
    if (variant.type === 'array' && !isListOfLists && !task.isWrapped) {
      const attempt = { ...options, onDrop: undefined }
      const list = conformList({ ...task, shape: variant, isWrapped: true }, [value], attempt)
      if (list.length > 0) return list
    }
    const named = variant.type === 'object' ? objectNamedBy(value, variant) : undefined
    if (named) return { ...asObject(options.generate(variant, position)), ...named }
  }
  return undefined
}

function conformList(
  { shape, position, written, isWrapped }: Task,
  list: unknown[],
  options: ConformOptions,
): unknown[] {
  const writtenList = written && findListVariant(written)
  const [min, max] = options.keepsLength ? [0, Infinity] : shape.range('Items')
  const members = list
    .map((value, index) =>
      conformTask(
        {
          value,
          shape: shape.item(index),
          position: [...position, index],
          written: writtenList?.item(index) ?? written,
          isWrapped,
        },
        options,
      ),
    )
    .filter((member) => member !== undefined)
  while (members.length < min) {
    members.push(
      options.generate(shape.item(members.length), [...position, members.length]) ?? null,
    )
  }
  return members.slice(0, max)
}

/** Whether a server would give an object a field that the client did not send. */
function isAddedByServer(name: string, shape: Shape, written: Shape | undefined): boolean {
  if (hasFlag(shape.property(name), 'readOnly')) return true
  const isUnwritable =
    written !== undefined && written.propertyNames.length > 0 && !written.declares(name)
  return isUnwritable && /^(id|uuid)$/.test(squash(name))
}

function conformObject(task: Task, given: JsonObject, options: ConformOptions): JsonObject {
  const { shape, position } = task
  const isSent = options.purpose === 'write'
  const object = isSent ? withoutStaleCopies(given, (name) => shape.declares(name)) : given
  const written = task.written && chooseVariant(task.written, object)
  const isRead = options.purpose === 'read'
  const isOpen = shape.propertyNames.length === 0 || shape.get('additionalProperties') === true
  const result: JsonObject = {}
  for (const [sentName, value] of Object.entries(object)) {
    const name = nameInResponse(sentName, shape, object)
    const property = shape.declares(name) ? shape.declaredProperty(name) : shape.property(name)
    const isUnknown = !shape.declares(name) && !isOpen && property.parts.length === 0
    if ((isRead && isUnknown) || hasFlag(property, 'writeOnly')) continue
    const inner = {
      value,
      shape: property,
      position: [...position, name],
      written: written?.property(sentName),
    }
    const fitted = conformTask(inner, options)
    if (fitted !== undefined) setOwn(result, name, fitted)
  }
  const missing = shape.propertyNames.filter(
    (name) =>
      !Object.hasOwn(result, name) &&
      (shape.required.has(name) || (!isRead && isAddedByServer(name, shape, written))),
  )
  const generated = missing.length > 0 ? options.generate(shape, position) : undefined
  for (const name of missing) {
    const value = findEmptyValue(shape.property(name)) ?? getOwn(generated, name)
    const isSecret = hasFlag(shape.property(name), 'writeOnly')
    if (value !== undefined && !isSecret) setOwn(result, name, value)
  }
  return result
}

function conformTask(task: Task, options: ConformOptions): unknown {
  const { value, position } = task
  const fitted = conformValue(task, options)
  if (fitted === undefined && value !== undefined && value !== null) options.onDrop?.(position)
  return fitted
}

function conformValue(task: Task, options: ConformOptions): unknown {
  const { value, shape, position } = task
  if (value === undefined || shape.isNever) return undefined
  const names = position.filter((key) => typeof key === 'string')
  if (value !== null && options.skipped.has(names.join('.'))) return value
  if (isLeaf(value)) return conformScalar(task, options)
  if (getMembers(shape) && isValid(shape, value)) return value
  const variant = chooseVariant(shape, value)
  const { type } = variant
  if (Array.isArray(value)) {
    if (type === 'array' || type === 'any')
      return conformList({ ...task, shape: variant }, value, options)
    if (value.length > 1) options.onDrop?.(position)
    return conformValue({ ...task, value: value[0] }, options)
  }
  const object = value as JsonObject
  if (type === 'object' || type === 'any')
    return conformObject({ ...task, shape: variant }, object, options)
  const list = findListVariant(shape)
  if (list && !findListVariant(list.item()))
    return conformList({ ...task, shape: list }, [object], options)
  return listIdentities(object, shape)
    .map((each) => (isLeaf(each) ? conformScalar({ ...task, value: each }, options) : undefined))
    .find((each) => each !== undefined)
}

/**
 * A value that fits a schema and says the same as `value`: converted where its form differs, and
 * with what the schema requires added. Undefined where there is none.
 */
export function conform(
  value: unknown,
  shape: Shape,
  at: { name: string; written?: Shape },
  options: ConformOptions,
): unknown {
  return conformTask({ value, shape, position: [at.name], written: at.written }, options)
}

/** A `generate` whose values depend on the seed and the position alone. */
export function generateByPosition(generator: Generator, seed: number): ConformOptions['generate'] {
  return (shape, position) => generator.generate(shape, makeTarget(seed, position))
}
