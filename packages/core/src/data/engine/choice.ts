import { asObject, type JsonObject } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import { type Shape, shapeOf } from '../../schema/shape.ts'
import { listSubtypes } from './discriminator.ts'

/** The ways to satisfy a schema: a union's branches, a base's subtypes, or the sides of an `if`. */
export interface Choice {
  /** Each is the whole shape, narrowed to one way. */
  options: Shape[]
  /** For a `oneOf`, each option's branch on its own. A value must match exactly one of them. */
  exclusiveBranches?: Shape[]
  /** Whether a value that is generated for an option can still be invalid for the whole shape. */
  needsValidation: boolean
  /** The schema that has the `oneOf` or `anyOf`. */
  unionSchema?: JsonObject
}

/** Keywords that generation does not guarantee, so that a value has to be validated. */
const TRIAL_KEYWORDS = [
  'not',
  'contains',
  'propertyNames',
  'dependentSchemas',
  'unevaluatedProperties',
]
const TRIAL_TYPES = ['string', 'integer', 'boolean', 'object']

function unionChoice(shape: Shape): Choice | undefined {
  const [union] = shape.unions
  if (!union) return undefined
  const { owner, branches } = union
  const isExclusive = branches === owner.oneOf && branches.length > 1
  const exclusiveBranches = isExclusive
    ? branches.map((branch) => shapeOf(shape.spec, branch))
    : undefined
  // Keywords beside a union can contradict a branch.
  const needsValidation = isExclusive || shape.type !== 'any' || shape.unions.length > 1
  return { options: shape.alternatives(), exclusiveBranches, needsValidation, unionSchema: owner }
}

function conditionalChoice(shape: Shape): Choice | undefined {
  const conditional = shape.parts.find(
    (part) => part.if !== undefined && !shape.choicesMade.includes(part),
  )
  if (!conditional) return undefined
  const sides = [[conditional.if, conditional.then], [conditional.else], [conditional.then]]
  const options = sides.map((schemas) => shape.with(schemas, conditional))
  return { options, needsValidation: true }
}

function subtypeChoice(shape: Shape): Choice | undefined {
  if (shape.choicesMade.includes('subtypes')) return undefined
  const options = listSubtypes(shape).map((subtype) => shape.with([subtype], 'subtypes'))
  return options.length > 0 ? { options, needsValidation: false } : undefined
}

/** Makes a shape with a trial keyword a choice, so that its values are validated and retried. */
function trialChoice(shape: Shape): Choice | undefined {
  if (shape.choicesMade.includes('trial')) return undefined
  if (TRIAL_KEYWORDS.every((keyword) => shape.get(keyword) === undefined)) return undefined
  if (shape.type === 'any') {
    const options = TRIAL_TYPES.map((type) => shape.with([{ type }], 'trial'))
    return { options, needsValidation: true }
  }
  const dependents = shape.all('dependentSchemas').flatMap((each) => Object.values(asObject(each)))
  return { options: [shape.with(dependents, 'trial')], needsValidation: true }
}

function readChoice(shape: Shape): Choice | undefined {
  return (
    unionChoice(shape) ?? conditionalChoice(shape) ?? subtypeChoice(shape) ?? trialChoice(shape)
  )
}

/** The next choice that a shape leaves open. Its options may have further choices. */
export const getChoice = perShape(readChoice)
