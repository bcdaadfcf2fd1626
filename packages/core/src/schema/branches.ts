import { getOwn } from '../json/values.ts'
import type { Shape } from './shape.ts'

const MAX_UNION_DEPTH = 3

/** The types that a shape declares, or else the one that its keywords imply. */
export const typesOf = (shape: Shape): string[] => shape.types ?? [shape.type]

/** Every branch of a union, with nested unions opened. A shape with no union is its only branch. */
export function branchesOf(shape: Shape, depth = 0): Shape[] {
  if (shape.unions.length === 0 || depth >= MAX_UNION_DEPTH) return [shape]
  return shape.alternatives().flatMap((branch) => branchesOf(branch, depth + 1))
}

/** The first branch other than null, so that `anyOf: [integer, null]` reads as an integer. */
export function firstBranch(shape: Shape): Shape {
  if (shape.unions.length === 0) return shape
  return branchesOf(shape).find((branch) => branch.type !== 'null') ?? shape
}

const hasStructure = (shape: Shape): boolean =>
  shape.propertyNames.length > 0 || shape.type === 'array'

/** The shape itself or, for a union, its first branch that has properties or items. */
export function mainBranch(shape: Shape): Shape {
  return hasStructure(shape) ? shape : (shape.alternatives().find(hasStructure) ?? shape)
}

/** The shape of the value under some property names. */
export function shapeAt(shape: Shape, keys: readonly string[]): Shape {
  return keys.reduce((holder, key) => mainBranch(holder.property(key)), mainBranch(shape))
}

export const isNumeric = ({ type }: Shape): boolean => type === 'integer' || type === 'number'

/**
 * The shape of a property that an object already has. `additionalProperties` beside an `allOf` can
 * forbid a declared property by mistake; where the object has it anyway, the declaration counts.
 */
export function propertyOf(object: unknown, shape: Shape, name: string): Shape {
  const isDeclaredAndPresent = shape.declares(name) && getOwn(object, name) !== undefined
  return isDeclaredAndPresent ? shape.declaredProperty(name) : shape.property(name)
}

export const hasFlag = (shape: Shape, flag: 'readOnly' | 'writeOnly'): boolean =>
  branchesOf(shape).some((branch) => branch.get(flag) === true)

/** The shape of a property, from whichever branch declares it. */
export function declaredInBranch(shape: Shape, name: string): Shape | undefined {
  return branchesOf(shape)
    .find((branch) => branch.declares(name))
    ?.property(name)
}

/** The branch that has a type, if there is one. */
export const branchOfType = (shape: Shape, type: string): Shape | undefined =>
  branchesOf(shape).find((branch) => typesOf(branch).includes(type))

/** Whether a schema describes the bytes of a file. */
export const isBinary = (shape: Shape): boolean =>
  shape.get('format') === 'binary' ||
  shape.get('type') === 'file' ||
  (shape.type === 'any' && shape.get('contentMediaType') !== undefined)
