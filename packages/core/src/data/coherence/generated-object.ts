import { getOwn, isEqual, isPlain, type JsonObject } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import { getSamples } from '../engine/examples.ts'
import type { Ancestor, Place, Run } from '../engine/run.ts'
import { findFigureName } from './money.ts'

/** An object whose properties have all been generated. */
export interface GeneratedObject {
  value: JsonObject
  shape: Shape
  place: Place
  run: Run
  /** Starts with the object itself. */
  ancestors: Ancestor
  /** Properties whose value comes from the path or the discriminator. */
  fixedValues: ReadonlyMap<string, unknown> | undefined
}

function isExample(value: unknown, shape: Shape): boolean {
  if (getSamples(shape).examples.some((example) => isEqual(example, value))) return true
  if (!isPlain(value)) return false
  const figureName = findFigureName(value)
  return figureName !== undefined && isExample(value[figureName], shape.property(figureName))
}

/** Whether the spec or the request chose a property's value, which no convention may change. */
export function isAuthored(object: GeneratedObject, name: string): boolean {
  const { value, shape, place, run, fixedValues } = object
  const property = shape.property(name)
  if (fixedValues?.has(name) || property.get('x-faker') !== undefined) return true
  if (run.settings.examples === false || place.exampleMode === 'ignore') return false
  return isEqual(getOwn(place.baseExample, name), value[name]) || isExample(value[name], property)
}
