import { singular } from '../../json/names.ts'
import { toText } from '../../json/text.ts'
import { asArray, asObject, getOwn, isObject, setOwn } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { agreeWithin } from '../coherence/agree-object.ts'
import type { GeneratedObject } from '../coherence/generated-object.ts'
import { holdsResource, valuesFromPath } from '../echo/path-values.ts'
import { findSubject } from '../meanings/subject.ts'
import { ancestorsOfChildren } from './ancestors.ts'
import { getTags } from './discriminator.ts'
import { generateKey } from './map-keys.ts'
import { hash } from './random.ts'
import { type Generate, NONE, type PathValue, type Place, type Run } from './run.ts'

const TYPICAL_MAP_SIZE = 2
/** How many generated keys may be unusable before a map is left smaller than planned. */
const SPARE_KEY_ATTEMPTS = 20
const HASH_RANGE = 2 ** 32

/** An object while its properties are generated. */
interface ObjectDraft extends GeneratedObject {
  generate: Generate
  subject: string
  minSize: number
  maxSize: number
  /** Whether declared properties are generated even if another part of the shape forbids them. */
  trustsDeclarations: boolean
  size: number
}

function findFixedValues(shape: Shape, place: Place, run: Run): ObjectDraft['fixedValues'] {
  if (run.isCountOnly) return undefined
  if (!place.pathValues) return getTags(shape)
  return new Map([...valuesFromPath(shape, place), ...getTags(shape)])
}

/** `additionalProperties: false` beside an `allOf` does this, which is a mistake in the spec. */
function forbidsAllItsProperties(shape: Shape): boolean {
  return shape.propertyNames.every((name) => shape.property(name).isNever)
}

const getSizeRange = perShape((shape) => shape.range('Properties'))

function createDraft(shape: Shape, place: Place, run: Run, generate: Generate): ObjectDraft {
  const [minSize, maxSize] = getSizeRange(shape)
  return {
    shape,
    place,
    run,
    generate,
    subject: findSubject(shape, place),
    ancestors: ancestorsOfChildren(shape, place, run),
    minSize,
    maxSize,
    fixedValues: findFixedValues(shape, place, run),
    trustsDeclarations: run.isLenient || (place.depth === 0 && forbidsAllItsProperties(shape)),
    value: {},
    size: 0,
  }
}

function wantsOptional({ place, run }: ObjectDraft, name: string): boolean {
  if (place.collection?.keys[0] === name) return true
  if (place.isMinimal || place.omit?.has(name)) return false
  const { optionalsProbability = 1 } = run.settings
  if (optionalsProbability >= 1) return true
  return hash(place.seed, `?${name}`) / HASH_RANGE < optionalsProbability
}

const listDependencies = perShape((shape) =>
  shape.all('dependentRequired').flatMap((each) => Object.entries(asObject(each))),
)

/** The names in `required`, and those that `dependentRequired` adds. */
function requiredNames(draft: ObjectDraft): Set<string> {
  const { shape } = draft
  const dependencies = listDependencies(shape)
  if (dependencies.length === 0) return shape.required
  const names = new Set(shape.required)
  // An added name can have dependencies of its own, so this repeats until nothing is added.
  let previousSize: number
  do {
    previousSize = names.size
    for (const [name, dependents] of dependencies) {
      const isPresent = names.has(name) || (shape.declares(name) && wantsOptional(draft, name))
      if (!isPresent) continue
      for (const dependent of asArray(dependents)) names.add(toText(dependent))
    }
  } while (names.size > previousSize)
  return names
}

/** Path values describe the requested resource, so only an envelope passes them down. */
function passPathValues(
  { shape, place }: ObjectDraft,
  key: string,
): readonly PathValue[] | undefined {
  const { pathValues, isListItem, depth } = place
  if (!pathValues || isListItem || depth >= 2) return undefined
  return holdsResource(shape, key, place) ? pathValues : undefined
}

function propertyPlace(draft: ObjectDraft, key: string, name: string, isRequired: boolean): Place {
  const { place } = draft
  const { collection } = place
  const leadsToCollection = collection?.keys[0] === key
  const seed = hash(place.seed, key)
  return {
    seed,
    sharedSeed: place.seed,
    name,
    subject: draft.subject,
    depth: place.depth + 1,
    index: place.index,
    listSeed: place.listSeed === place.seed ? seed : hash(place.listSeed, key),
    exampleMode: place.exampleMode,
    baseExample: getOwn(place.baseExample, key),
    isMinimal: place.isMinimal,
    owner: draft.shape,
    position: place.isListItem ? (place.position ?? place.index) : undefined,
    needsVariety: place.needsVariety,
    isOptional: !isRequired && !leadsToCollection,
    collection: leadsToCollection ? { ...collection, keys: collection.keys.slice(1) } : undefined,
    pathValues: passPathValues(draft, key),
    ancestors: draft.ancestors,
    weight: place.weight,
  }
}

const isWriteOnly = perShape((shape) => shape.get('writeOnly') === true)

/** Returns false if no value could be generated. `name` is what the value should suit. */
function addProperty(draft: ObjectDraft, key: string, name: string, isRequired: boolean): boolean {
  const { shape, run, generate, fixedValues } = draft
  const usesDeclaration = draft.trustsDeclarations && shape.declares(key)
  const property = usesDeclaration ? shape.declaredProperty(key) : shape.property(key)
  if (isWriteOnly(property)) return true
  const value = fixedValues?.has(key)
    ? fixedValues.get(key)
    : generate(property, propertyPlace(draft, key, name, isRequired), run)
  if (value === NONE) return false
  setOwn(draft.value, key, value)
  draft.size++
  return true
}

/** `requiredLeft` is the number of required properties that are still to be added. */
function includesOptional(draft: ObjectDraft, name: string, requiredLeft: number): boolean {
  const sizeWithout = draft.size + requiredLeft
  if (sizeWithout >= draft.maxSize) return false
  return wantsOptional(draft, name) || sizeWithout < draft.minSize || getTags(draft.shape).has(name)
}

/** Adds the properties that the schema names. Returns false if a required one has no value. */
function addNamedProperties(draft: ObjectDraft): boolean {
  const { shape, run, fixedValues } = draft
  const required = requiredNames(draft)
  const hasMoreNames = required !== shape.required || fixedValues?.size
  const names = hasMoreNames
    ? new Set([...shape.propertyNames, ...required, ...(fixedValues?.keys() ?? [])])
    : shape.propertyNames
  let requiredLeft = required.size
  for (const name of names) {
    if (run.isCountOnly && run.isOverBudget) break
    const isRequired = required.has(name)
    if (!isRequired && !includesOptional(draft, name, requiredLeft)) continue
    if (isRequired) requiredLeft--
    const succeeded = addProperty(draft, name, name, isRequired)
    if (!succeeded && isRequired && !run.isLenient) return false
  }
  return true
}

function isMap(shape: Shape): boolean {
  if (shape.propertyNames.length > 0) return false
  return isObject(shape.get('additionalProperties')) || shape.get('patternProperties') !== undefined
}

function wantedSize({ shape, place, run, minSize, maxSize }: ObjectDraft): number {
  const staysSmall = place.isMinimal || run.settings.size === 'empty' || place.depth >= run.maxDepth
  if (staysSmall || !isMap(shape)) return minSize
  return Math.max(minSize, Math.min(TYPICAL_MAP_SIZE, maxSize))
}

/** Adds properties under generated keys, to fill a map or to reach `minProperties`. */
function addExtraProperties(draft: ObjectDraft): void {
  const { shape, place, run, generate } = draft
  const size = wantedSize(draft)
  run.countBytes(size)
  for (let index = 0; draft.size < size && index < size + SPARE_KEY_ATTEMPTS; index++) {
    const key = generateKey(shape, index, place, run, generate)
    if (Object.hasOwn(draft.value, key) || isWriteOnly(shape.property(key))) continue
    // The key is arbitrary, so the value follows the map's name: `prices` holds a `price`.
    addProperty(draft, key, singular(place.name), index < draft.minSize)
  }
}

/** An object, or NONE if a property that it must have could not be generated. */
export function generateObject(shape: Shape, place: Place, run: Run, generate: Generate): unknown {
  const draft = createDraft(shape, place, run, generate)
  const hasAllRequired = addNamedProperties(draft)
  if (!hasAllRequired) return NONE
  addExtraProperties(draft)
  if (draft.size < draft.minSize && !run.isLenient) return NONE
  if (!run.isCountOnly) agreeWithin(draft)
  return draft.value
}
