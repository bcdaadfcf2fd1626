import { asObject, isEqual } from '../../json/values.ts'
import { declaredInBranch } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { getChoice } from './choice.ts'
import { getTags } from './discriminator.ts'
import { getMembers } from './examples.ts'

/** How well a branch suits an object or a list. A wrong tag rules the branch out. */
export function branchScore(branch: Shape, sent: unknown): number {
  if (branch.type !== 'any' && branch.type !== (Array.isArray(sent) ? 'array' : 'object'))
    return -Infinity
  let score = 0
  for (const [name, value] of Object.entries(asObject(sent))) {
    const tag = getChoice(branch) ? undefined : getTags(branch).get(name)
    const property = declaredInBranch(branch, name)
    const members = tag === undefined ? property && getMembers(property) : [tag]
    if (members?.length === 1 && !isEqual(members[0], value)) return -1
    if (property && (typeof value === 'object' || isValid(property, value))) score++
  }
  return score
}
