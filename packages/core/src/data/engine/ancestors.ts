import type { Shape } from '../../schema/shape.ts'
import { describesErrors } from '../meanings/error-names.ts'
import type { Ancestor, Place, Run } from './run.ts'

/** The part that declares a shape's children. Different shapes of one schema have it in common. */
function getIdentity(shape: Shape): object {
  const declaringPart = shape.parts.findLast(
    (part) => part.properties ?? part.items ?? part.additionalProperties,
  )
  return declaringPart ?? shape
}

/** The ancestors of the values inside the object or array at `place`. */
export function ancestorsOfChildren(shape: Shape, place: Place, run: Run): Ancestor {
  const parent = place.ancestors
  let { statusCode } = parent ?? run
  if (statusCode < 400 && describesErrors(shape, place)) statusCode = 400
  return { identity: getIdentity(shape), statusCode, parent, count: (parent?.count ?? 0) + 1 }
}

/** How many of the containers around `place` have this same schema. */
export function recursionCount(shape: Shape, place: Place): number {
  const identity = getIdentity(shape)
  let count = 0
  for (let ancestor = place.ancestors; ancestor; ancestor = ancestor.parent) {
    if (ancestor.identity === identity) count++
  }
  return count
}
