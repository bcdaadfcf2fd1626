import { type GeneratedObject, isAuthored } from './generated-object.ts'
import { agreePairs } from './pairs.ts'
import { clearErrors } from './success.ts'
import { findTotalRole } from './total-roles.ts'
import { agreeTotals, hasTotals } from './totals.ts'
import { markListWhole } from './whole-list.ts'

function agreeGeneratedTotals(object: GeneratedObject): void {
  const { value, shape } = object
  const authored = Object.keys(value).filter(
    (name) => findTotalRole(name) && isAuthored(object, name),
  )
  agreeTotals(value, shape, new Set(authored))
}

/** Properties are generated one by one. This mends those that contradict each other. */
export function agreeWithin(object: GeneratedObject): void {
  agreePairs(object)
  clearErrors(object)
  markListWhole(object)
  // Totals come last, as the `total` of a cart looks like the count of a list.
  if (hasTotals(object.shape)) agreeGeneratedTotals(object)
}
