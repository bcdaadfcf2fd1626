import { branchScore } from '../data/engine/branch-score.ts'
import { getChoice } from '../data/engine/choice.ts'
import { squash } from '../json/names.ts'
import { isPlain, type JsonObject, remember } from '../json/values.ts'
import { branchesOf } from '../schema/branches.ts'
import { perShape } from '../schema/per-shape.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'

const MAX_CHOICE_DEPTH = 3
const MAX_VARIANTS = 100

function openChoices(shape: Shape, depth: number): Shape[] {
  const options = depth < MAX_CHOICE_DEPTH ? getChoice(shape)?.options : undefined
  return options?.flatMap((option) => openChoices(option, depth + 1)) ?? [shape]
}

/** The branches of a union other than null, or a base's subtypes. Otherwise the shape itself. */
export const listVariants = perShape((shape): Shape[] => {
  const found = openChoices(shape, 0).filter(({ type }) => type !== 'null')
  return found.length > 0 ? found.slice(0, MAX_VARIANTS) : [shape]
})

/** The variant that an object or a list is most like. */
export function findClosestVariant(shape: Shape, value: unknown): Shape {
  const all = listVariants(shape)
  if (all.length === 1) return all[0] as Shape
  const scores = all.map((variant) => branchScore(variant, value))
  const best = all.filter((_, index) => scores[index] === Math.max(...scores))
  const valid = best.length > 1 && best.find((variant) => isValid(variant, value, 'response'))
  return valid || (best[0] as Shape)
}

const widenedVariants = perShape(() => new Map<string, Shape>())

/** The schema that describes all of a value's fields. */
export const chooseVariant = (shape: Shape, value: unknown): Shape =>
  widenVariant(shape, findClosestVariant(shape, value), value)

/**
 * A variant with the fields that a value has of other variants: an object may match several
 * branches of an `anyOf`. A variant whose tag the value contradicts adds nothing.
 */
export function widenVariant(shape: Shape, closest: Shape, value: unknown): Shape {
  const all = listVariants(shape)
  if (all.length === 1 || !isPlain(value)) return closest
  const borrowed = Object.keys(value).flatMap((name): [string, number][] => {
    if (closest.propertyNames.includes(name) || value[name] === undefined) return []
    const index = all.findIndex((each) => each.declares(name) && branchScore(each, value) >= 0)
    return index < 0 ? [] : [[name, index]]
  })
  if (borrowed.length === 0) return closest
  return remember(widenedVariants(closest), JSON.stringify(borrowed), () => {
    const schemas = borrowed.map(([name, index]) => {
      return [name, { allOf: all[index]?.declaredProperty(name).roots }]
    })
    return closest.with([{ properties: Object.fromEntries(schemas) }])
  })
}

/** Whether an object cannot be of one variant once it has some fields of another. */
export function excludes(variant: Shape, fields: JsonObject): boolean {
  const { parts, choicesMade } = variant
  const isOneOf = parts.some(({ oneOf }) => choicesMade.includes(oneOf))
  const isForbidden = (name: string): boolean => variant.property(name).isNever
  return isOneOf || branchScore(variant, fields) < 0 || Object.keys(fields).some(isForbidden)
}

/** Whether the schema says that null is a value, as opposed to not ruling it out. */
export const namesNull = perShape((shape): boolean => {
  const isNamed = [shape, ...branchesOf(shape)].some((branch) => branch.isNullable)
  // `nullable` in one member of an `allOf` does not overrule the others.
  return isNamed && isValid(shape, null)
})

export const findListVariant = (shape: Shape): Shape | undefined =>
  listVariants(shape).find(({ type }) => type === 'array')

/** The variants of a value, or of the members of a list. */
export const listMemberVariants = (shape: Shape): Shape[] =>
  listVariants(findListVariant(shape)?.item() ?? shape)

/** Whether a value, or the members of a list, may be objects with declared fields. */
export const holdsObjects = (shape: Shape): boolean =>
  listMemberVariants(shape).some(({ propertyNames }) => propertyNames.length > 0)

/** The fields that any of an entity's schemas has. The first schema that has one describes it. */
export class EntityFields {
  /** The schemas as they are declared, the stored one first. */
  readonly views: Shape[] = []
  /** Fields that some view requires. */
  readonly required = new Set<string>()
  private readonly properties = new Map<string, Shape>()
  private readonly bySquashed = new Map<string, string>()

  constructor(shape: Shape) {
    this.add(shape)
  }

  add(view: Shape): void {
    if (this.views.includes(view)) return
    this.views.push(view)
    for (const variant of listVariants(view)) {
      for (const name of variant.propertyNames) {
        remember(this.properties, name, () => variant.declaredProperty(name))
        remember(this.bySquashed, squash(name), () => name)
        if (variant.required.has(name)) this.required.add(name)
      }
    }
  }

  get names(): string[] {
    return [...this.properties.keys()]
  }

  declares(name: string): boolean {
    return this.properties.has(name)
  }

  /** The first of some names that is a field, in any case and punctuation. */
  find(...names: string[]): string | undefined {
    return names.map((name) => this.bySquashed.get(squash(name))).find(Boolean)
  }

  property(name: string): Shape {
    return this.properties.get(name) ?? shapeOf((this.views[0] as Shape).spec)
  }

  /** The shape of a field that may lie below the top. */
  at([first = '', ...rest]: readonly string[]): Shape {
    const enter = (holder: Shape, key: string): Shape => {
      const variants = listMemberVariants(holder)
      return (variants.find((each) => each.declares(key)) ?? holder).property(key)
    }
    return rest.reduce(enter, this.property(first))
  }
}
