import { isPlain, remember } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { agreeWithStatus } from './agree.ts'
import { choiceOf } from './choice.ts'
import { samplesOf } from './examples.ts'
import { seededFaker } from './faker.ts'
import { generateValue } from './generate.ts'
import { NONE, type PathValue, type Place, Run, type Settings } from './run.ts'
import { runFaker } from './x-faker.ts'

export { generateFile } from './binary.ts'
export { checkFaker } from './x-faker.ts'

export interface DataTarget {
  seed: number
  /** The value's own name, as for a header, and the kind of thing that it is or belongs to. */
  name?: string
  subject?: string
  pathValues?: readonly PathValue[]
  /** Makes the value an item of a list that has this seed: it differs from the others, and its id follows on. */
  item?: { index: number; listSeed: number }
  ignoresExamples?: boolean
  /** The status of the response whose body this is. */
  statusCode?: number
}

/** Values in a body before its optional depths are left out. */
const BUDGET = 800
const DEPTHS = [1, 2, 3, 4, 6, 9, 14]
const depths = new WeakMap<Shape, Map<string, number>>()

function rootPlace(
  { seed, name = '', subject = '', pathValues, item, ignoresExamples }: DataTarget,
  { size }: Settings,
): Place {
  const { index = 0, listSeed = seed } = item ?? {}
  const examples = ignoresExamples ? 'ignore' : index > 0 ? 'vary' : 'use'
  return {
    seed,
    owner: seed,
    name,
    subject,
    depth: 0,
    index,
    listSeed,
    examples,
    isMinimal: size === 'minimal',
    isListItem: item !== undefined,
    pathValues: pathValues?.length ? pathValues : undefined,
    weight: 1,
  }
}

/** The greatest depth at which the body stays within budget, or 0. It comes from the schema alone, never from a request. */
function depthFor(shape: Shape, settings: Settings): number {
  const { size, minItems, maxItems } = settings
  return remember(
    remember(depths, shape, () => new Map()),
    `${size} ${minItems} ${maxItems}`,
    () => {
      let fitting = 0
      for (const depth of DEPTHS) {
        const run = new Run({ ...settings, optionalsProbability: 1 }, depth, BUDGET, true)
        generateValue(shape, rootPlace({ seed: 0 }, settings), run)
        if (run.isOverBudget) break
        fitting = depth
        if (!run.wasCut) return DEPTHS.at(-1) ?? depth
      }
      return fitting
    },
  )
}

export function generate(shape: Shape, target: DataTarget, settings: Settings): unknown {
  const depth = depthFor(shape, settings)
  const isCrowded = depth === 0 && shape.propertyNames.length > 20
  for (const isLenient of [false, true]) {
    const run = Object.assign(new Run(settings, depth || 1, BUDGET * 8), { isLenient, isCrowded })
    const value = generateValue(shape, rootPlace(target, settings), run)
    if (value === NONE) continue
    const { statusCode = 200 } = target
    const useExamples = settings.examples !== false
    const isExample = useExamples && samplesOf(shape).examples.length > 0
    if (statusCode >= 400 && isPlain(value) && !isExample && !choiceOf(shape))
      agreeWithStatus(value, shape, statusCode, useExamples)
    return value
  }
  return null
}

export const fake = (expression: string, seed: number, { locale }: Settings): unknown =>
  runFaker(seededFaker(seed, locale), expression)
