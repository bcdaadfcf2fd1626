import { clone, setOwn } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { NONE } from '../engine/run.ts'
import type { GeneratedObject } from './generated-object.ts'

const MAX_DEPTH = 3

/** An object with only its required properties, all of them empty. */
function emptyObject(shape: Shape, depth: number): unknown {
  if (depth >= MAX_DEPTH) return NONE
  const object = {}
  for (const name of shape.required) {
    const value = emptyValue(shape.property(name), depth + 1)
    if (value === NONE) return NONE
    setOwn(object, name, value)
  }
  return object
}

function emptyValue(shape: Shape, depth = 0): unknown {
  const candidates: unknown[] = []
  if (shape.type === 'array') candidates.push([])
  // A schema without a type allows null too, but its clients do not expect that.
  if (shape.isNullable || shape.unions.length > 0) candidates.push(null)
  if (shape.type === 'object') candidates.push(emptyObject(shape, depth))
  else candidates.push('', 0, 'none', 'NONE', [])
  const index = candidates.findIndex((each) => each !== NONE && isValid(shape, each))
  return index < 0 ? NONE : candidates[index]
}

function canLeaveOut({ value, shape }: GeneratedObject, name: string): boolean {
  if (shape.required.has(name) || shape.get('dependentRequired') !== undefined) return false
  const [minSize] = shape.range('Properties')
  return Object.keys(value).length > Math.max(1, minSize)
}

const getEmptyValue = perShape((shape) => emptyValue(shape))

/**
 * Makes a property say "none": as null or an empty list, else by leaving it out, else as another
 * empty value. It stays if the schema allows none of these.
 */
export function clearProperty(object: GeneratedObject, name: string): void {
  const property = object.shape.property(name)
  const empty = getEmptyValue(property)
  const isNatural = empty === null || Array.isArray(empty)
  if (!isNatural && canLeaveOut(object, name)) delete object.value[name]
  else if (empty !== NONE) setOwn(object.value, name, clone(empty))
}
