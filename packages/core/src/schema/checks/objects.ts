import { asNumber, asObject, getOwn, isObject, type JsonObject } from '../../json/values.ts'
import { branchesOf, hasFlag } from '../branches.ts'
import { isSchema, requiredOf } from '../dialect.ts'
import { patternTest } from '../pattern.ts'
import { shapeOf } from '../shape.ts'
import { allPass, type Check, type Visit } from './types.ts'

type ObjectCheck = Check<JsonObject>

// A property that is undefined is not sent, so it counts as absent.
const has = (object: JsonObject, name: string): boolean => getOwn(object, name) !== undefined
const namesOf = (object: JsonObject): string[] =>
  Object.keys(object).filter((name) => object[name] !== undefined)

/**
 * Whether a required property belongs to the other direction. Any schema of the object may say so.
 */
function isForOtherDirection(
  { settings, roots }: Visit,
  schema: JsonObject,
  name: string,
): boolean {
  const { spec, direction } = settings
  const flag = direction === 'request' ? 'readOnly' : 'writeOnly'
  const chosen = [...roots, schema].map((each) => shapeOf(spec, each))
  // `required` may stand beside a union whose branches declare the property.
  const open = chosen.slice(-2).flatMap((shape) => branchesOf(shape))
  const isFlagged = (shape: (typeof chosen)[number]): boolean =>
    shape.declares(name) && hasFlag(shape.property(name), flag)
  const declaring = open.filter((shape) => shape.declares(name))
  return chosen.some(isFlagged) || (declaring.length > 0 && declaring.every(isFlagged))
}

function requiredCheck(schema: JsonObject): ObjectCheck {
  const required = requiredOf(schema)
  return (object, visit) =>
    allPass(
      visit,
      required,
      (name) =>
        has(object, name) ||
        (!visit.isExact && isForOtherDirection(visit, schema, name)) ||
        visit.fail('required', `must have required property '${name}'`),
    )
}

function sizeCheck(min: number, max: number): ObjectCheck {
  return (object, visit) => {
    const { length } = namesOf(object)
    if (length > max) {
      return visit.fail('maxProperties', `has too many properties (${length} > ${max})`)
    }
    return (
      length >= min || visit.fail('minProperties', `has too few properties (${length} < ${min})`)
    )
  }
}

function dependencyChecks({ dependentRequired, dependentSchemas }: JsonObject): ObjectCheck[] {
  const ofNames = Object.entries(asObject(dependentRequired)).flatMap(([name, required]) =>
    requiredOf({ required }).map(
      (other): ObjectCheck =>
        (object, visit) =>
          !has(object, name) ||
          has(object, other) ||
          visit.fail('dependentRequired', `has "${name}" but does not have "${other}"`),
    ),
  )
  const ofSchemas = Object.entries(asObject(dependentSchemas)).map(
    ([name, schema]): ObjectCheck =>
      (object, visit) =>
        !has(object, name) || visit.applyBranch(schema),
  )
  return [...ofNames, ...ofSchemas]
}

function isWriteOnly({ settings, roots }: Visit, name: string): boolean {
  return roots.some((root) => {
    const shape = shapeOf(settings.spec, root)
    return shape.declares(name) && shape.property(name).get('writeOnly') === true
  })
}

function declaredCheck(properties: JsonObject): ObjectCheck {
  const names = Object.keys(properties)
  return (object, visit) =>
    allPass(visit, names, (name) => {
      if (!has(object, name)) return true
      if (visit.settings.direction === 'request' || !isWriteOnly(visit, name)) {
        return visit.applyAt(name, properties[name])
      }
      return visit.fail('writeOnly', 'is writeOnly, so it has no place in a response', name)
    })
}

/** `patternProperties` and `additionalProperties`. */
function undeclaredCheck(schema: JsonObject): ObjectCheck {
  const { properties, patternProperties, additionalProperties } = schema
  const patterns = Object.entries(asObject(patternProperties)).map(
    ([pattern, inner]) => [patternTest(pattern), inner] as const,
  )
  return (object, visit) =>
    allPass(visit, namesOf(object), (name) => {
      let isKnown = getOwn(properties, name) !== undefined
      for (const [test, inner] of patterns) {
        const isMatch = test?.(name)
        if (isMatch && !visit.applyAt(name, inner)) return false
        // A name that a pattern cannot be tested on may well match it.
        isKnown ||= isMatch !== false
      }
      return isKnown || !isSchema(additionalProperties) || visit.applyAt(name, additionalProperties)
    })
}

export function objectChecks(schema: JsonObject): ObjectCheck[] {
  const { properties, propertyNames, unevaluatedProperties } = schema
  const checks = schema.required ? [requiredCheck(schema)] : []
  const min = asNumber(schema.minProperties) ?? 0
  const max = asNumber(schema.maxProperties) ?? Infinity
  if (min > 0 || max < Infinity) checks.push(sizeCheck(min, max))
  if (isSchema(propertyNames)) {
    checks.push((object, visit) =>
      allPass(
        visit,
        namesOf(object),
        (name) =>
          visit.fits(propertyNames, name) ||
          visit.fail('propertyNames', `Property name "${name}" does not match schema`),
      ),
    )
  }
  checks.push(...dependencyChecks(schema))
  if (isObject(properties)) checks.push(declaredCheck(properties))
  if (isObject(schema.patternProperties) || isSchema(schema.additionalProperties)) {
    checks.push(undeclaredCheck(schema))
  }
  if (isSchema(unevaluatedProperties)) {
    checks.push((object, visit) =>
      allPass(
        visit,
        namesOf(object),
        (name) => visit.evaluated?.has(name) || visit.applyAt(name, unevaluatedProperties),
      ),
    )
  }
  return checks
}
