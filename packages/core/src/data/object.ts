import { singular } from '../json/names.ts'
import { toText } from '../json/text.ts'
import {
  asArray,
  asObject,
  getOwn,
  isObject,
  type JsonObject,
  remember,
  setOwn,
} from '../json/values.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { agreeWithList } from './agree.ts'
import type { Generate } from './choice.ts'
import { tagsOf } from './discriminator.ts'
import { isWrapped, valuesFromPath } from './path-values.ts'
import { hash } from './random.ts'
import { NONE, type Place, type Run } from './run.ts'

const MAP_KEYS = ['primary', 'secondary', 'backup', 'internal', 'external', 'legacy']
const PERSON_FIELD = /^(e_?mail|user_?name|login|avatar(_?url)?|first_?name)$/i

/** What stands for a schema when looking for cycles. */
export const identityOf = (shape: Shape): object =>
  shape.parts.findLast((part) => part.properties ?? part.items ?? part.additionalProperties) ??
  shape

const STRING = { type: 'string' }
const keyShapes = new WeakMap<Shape, Map<number, Shape>>()
const subjects = new WeakMap<Shape, string | undefined>()

/** What an object is, which decides what its `name` looks like. */
function subjectOf(shape: Shape, place: Place): string {
  const own = remember(subjects, shape, () => {
    const names = shape.propertyNames
    if (
      names.some((name) => /^(zip|post(al)?_?code|street|city)/i.test(name)) &&
      !names.some((name) => /^name$/i.test(name))
    )
      return 'address'
    const title = shape.name ?? shape.get('title')
    if (typeof title === 'string' && /compan|organi|store|shop|team|group/i.test(title))
      return title
    if (names.some((name) => PERSON_FIELD.test(name))) return 'user'
    return typeof title === 'string'
      ? title.replace(/[_.-]?(response|dto|model|resource|details?|summary|read|out)$/i, '')
      : names.some((name) => /^(sku|price)$/i.test(name))
        ? 'product'
        : undefined
  })
  return (
    own ??
    (/^(data|results?|items|value|content|)$/i.test(place.name)
      ? place.subject
      : singular(place.name))
  )
}

/** Keys for a map, or for an object that needs more properties than it declares. */
function inventKey(
  shape: Shape,
  index: number,
  place: Place,
  run: Run,
  generate: Generate,
): string {
  const patterns = shape.all('patternProperties').flatMap((each) => Object.keys(asObject(each)))
  const rules = [
    ...shape.all('propertyNames'),
    ...(patterns.length > 0 ? [{ pattern: patterns[index % patterns.length] }] : []),
  ]
  const plain = MAP_KEYS[index] ?? `key${index + 1}`
  if (rules.length === 0) return plain
  const keys = remember(keyShapes, shape, () => new Map<number, Shape>())
  const keyShape = remember(keys, index % (patterns.length || 1), () =>
    shapeOf(shape.spec, ...rules, STRING),
  )
  const key = isValid(keyShape, plain)
    ? plain
    : generate(
        keyShape,
        {
          ...place,
          seed: hash(place.seed, `key${index}`),
          name: 'key',
          index,
          examples: 'ignore',
          model: undefined,
        },
        run,
      )
  return typeof key === 'string' ? key : plain
}

function requiredNames(shape: Shape, present: (name: string) => boolean): Set<string> {
  const dependencies = shape
    .all('dependentRequired')
    .flatMap((each) => Object.entries(asObject(each)))
  if (dependencies.length === 0) return shape.required
  const names = new Set(shape.required)
  for (const _ of dependencies) {
    for (const [name, needs] of dependencies)
      if (names.has(name) || present(name))
        for (const each of asArray(needs)) names.add(toText(each))
  }
  return names
}

export function generateObject(shape: Shape, place: Place, run: Run, generate: Generate): unknown {
  const { optionalsProbability = 1 } = run.settings
  const subject = subjectOf(shape, place)
  const fixed = run.isDry
    ? undefined
    : place.pathValues
      ? new Map([...valuesFromPath(shape, place), ...tagsOf(shape)])
      : tagsOf(shape)
  const isWanted = (name: string): boolean =>
    !place.isMinimal &&
    !place.omit?.has(name) &&
    (optionalsProbability >= 1 || hash(place.seed, `?${name}`) / 2 ** 32 < optionalsProbability)
  const required = requiredNames(shape, (name) => shape.declares(name) && isWanted(name))
  const [min, max] = shape.range('Properties')
  const ancestors = { key: identityOf(shape), next: place.ancestors }
  const isMeant =
    run.isLenient ||
    (place.depth === 0 && shape.propertyNames.every((name) => shape.property(name).isNever))
  const value: JsonObject = {}
  let size = 0

  const add = (name: string, isRequired: boolean, label = name): boolean => {
    // A closed schema beside an allOf forbids the properties that its author meant it to have.
    const property =
      isMeant && shape.declares(name) ? shape.declaredProperty(name) : shape.property(name)
    if (property.get('writeOnly') === true) return true
    const pathValues =
      place.pathValues &&
      !place.isListItem &&
      place.depth < 2 &&
      isWrapped(shape, name, place.pathValues)
        ? place.pathValues
        : undefined
    const { examples, index, isMinimal, weight } = place
    const [seed, listSeed] = [hash(place.seed, name), hash(place.listSeed, name)]
    const at: Place = {
      seed,
      owner: place.seed,
      name: label,
      subject,
      depth: place.depth + 1,
      index,
      listSeed,
      examples,
      model: getOwn(place.model, name),
      isMinimal,
      isOptional: !isRequired,
      pathValues,
      ancestors,
      weight,
    }
    const item = fixed?.has(name) ? fixed.get(name) : generate(property, at, run)
    if (item === NONE) return !isRequired || run.isLenient
    setOwn(value, name, item)
    size++
    return true
  }

  let owed = required.size
  for (const name of new Set([...shape.propertyNames, ...required, ...(fixed?.keys() ?? [])])) {
    if (run.isDry && run.isOverBudget) break
    const isRequired = required.has(name)
    if (isRequired) owed--
    else if (
      size + owed >= max ||
      !(isWanted(name) || size + owed < min || tagsOf(shape).has(name))
    )
      continue
    if (!add(name, isRequired)) return NONE
  }
  const isMap =
    shape.propertyNames.length === 0 &&
    (isObject(shape.get('additionalProperties')) || shape.get('patternProperties') !== undefined)
  const isFilled =
    isMap && !place.isMinimal && run.settings.size !== 'empty' && place.depth < run.maxDepth
  const wanted = Math.max(min, isFilled ? Math.min(2, max) : 0)
  run.spend(wanted)
  for (let index = 0; size < wanted && index < wanted + 20; index++) {
    const key = inventKey(shape, index, place, run, generate)
    if (!Object.hasOwn(value, key) && shape.property(key).get('writeOnly') !== true)
      add(key, index < min, singular(place.name))
  }
  if (size < min && !run.isLenient) return NONE
  if (!run.isDry && place.depth === 0) agreeWithList(value, shape, place.subject)
  return value
}
