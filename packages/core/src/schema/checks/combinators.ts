import { asArray, type JsonObject } from '../../json/values.ts'
import { follow } from '../../spec/refs.ts'
import { discriminatorOf, isSchema } from '../dialect.ts'
import { shapeOf } from '../shape.ts'
import { branchNamedBy, subtypeNamedBy } from '../tags.ts'
import { failWithValue } from './scalars.ts'
import type { Check } from './types.ts'

// The keywords that apply further schemas to the same value.

function unionCheck(keyword: 'oneOf' | 'anyOf', owner: JsonObject, branches: unknown[]): Check {
  let targets: unknown[] | undefined
  return (value, visit) => {
    const { spec, direction } = visit.settings
    // A branch that extends this schema through allOf has already been chosen.
    targets ??= branches.map((branch) => follow(spec, branch).value)
    if (targets.some((target) => visit.ancestors.includes(target))) return true
    const named = direction !== 'generated' && branchNamedBy(value, spec, owner, branches)
    if (named) return visit.applyBranch(named)
    let matches = 0
    for (const branch of branches) {
      if (visit.tryBranch(branch)) matches++
      // Every branch that matches counts for an `unevaluated…` keyword.
      if (matches > 0 && keyword === 'anyOf' && !visit.evaluated) return true
    }
    const fail = (message: string): false =>
      typeof value === 'string'
        ? failWithValue(visit, keyword, () => message)
        : visit.fail(keyword, message)
    if (keyword === 'anyOf') return matches > 0 || fail('does not match any subschemas')
    // Branches may differ only in a required property that is readOnly or writeOnly.
    const isOneExact = (): boolean =>
      direction !== 'generated' &&
      branches.filter((each) => visit.tryBranch(each, true)).length === 1
    return (
      matches === 1 ||
      (matches > 1 && isOneExact()) ||
      fail(`does not match exactly one subschema (${matches} matches)`)
    )
  }
}

/** A base schema with a discriminator stands for the subtype that the value names. */
function subtypeCheck(base: JsonObject): Check {
  return (value, visit) => {
    const { spec, direction } = visit.settings
    if (direction === 'generated') return true
    const subtype = subtypeNamedBy(value, shapeOf(spec, visit.roots.at(-1)), base)
    return !subtype || visit.applyBranch(subtype)
  }
}

export function combinatorChecks(schema: JsonObject): Check[] {
  const checks = asArray(schema.allOf).map(
    (member): Check =>
      (_, visit) =>
        visit.apply(member),
  )
  if (isSchema(schema.not)) {
    checks.push(
      (_, visit) => !visit.tryBranch(schema.not, true) || visit.fail('not', 'matched "not" schema'),
    )
  }
  for (const keyword of ['oneOf', 'anyOf'] as const) {
    const branches = asArray(schema[keyword])
    if (branches.length > 0) checks.push(unionCheck(keyword, schema, branches))
  }
  if (discriminatorOf(schema) && !schema.oneOf && !schema.anyOf) checks.push(subtypeCheck(schema))
  if (isSchema(schema.if)) {
    checks.push((_, visit) =>
      visit.applyBranch(visit.tryBranch(schema.if, true) ? schema.then : schema.else),
    )
  }
  return checks
}
