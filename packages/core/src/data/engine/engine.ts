import { isPlain, remember } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { agreeWithStatus } from '../coherence/error-body.ts'
import type { Sent } from '../echo/echo.ts'
import { echo } from '../echo/echo.ts'
import type { MergeOptions } from '../echo/echo-merge.ts'
import { getChoice } from './choice.ts'
import { getSamples } from './examples.ts'
import { generateValue } from './generate.ts'
import { makeTarget } from './position.ts'
import {
  type CollectionTarget,
  NONE,
  type PathValue,
  type Place,
  Run,
  type Settings,
} from './run.ts'

export { generateFile } from '../values/binary.ts'

/** What a value is generated for. */
export interface DataTarget {
  seed: number
  /** The value's own name, such as a header's. */
  name?: string
  /** The kind of thing that the value is or belongs to, such as `user`. */
  subject?: string
  pathValues?: readonly PathValue[]
  /** Makes the value one item of a list: it differs from the others, and ids are consecutive. */
  item?: { index: number; listSeed: number }
  collection?: CollectionTarget
  ignoresExamples?: boolean
  /** The status of the response whose body this is. */
  statusCode?: number
}

/** The number of values that a body should stay within. Its depth is chosen to fit. */
const VALUE_BUDGET = 800
/** The depth rests on an estimate, so a real body may grow this far before it is truncated. */
const HARD_VALUE_BUDGET = VALUE_BUDGET * 8
const GREATEST_DEPTH = 14
const DEPTHS_TO_TRY = [1, 2, 3, 4, 6, 9, GREATEST_DEPTH]
/** An object with more properties than this is wide. */
const WIDE_OBJECT_PROPERTIES = 20

function chooseExampleMode({ ignoresExamples, item }: DataTarget): Place['exampleMode'] {
  if (ignoresExamples) return 'ignore'
  return item && item.index > 0 ? 'vary' : 'use'
}

function rootPlace(target: DataTarget, { size }: Settings): Place {
  const { seed, name = '', subject = '', pathValues, item } = target
  return {
    seed,
    sharedSeed: seed,
    name,
    subject,
    depth: 0,
    index: item?.index ?? 0,
    listSeed: item?.listSeed ?? seed,
    exampleMode: chooseExampleMode(target),
    isMinimal: size === 'minimal',
    isListItem: item !== undefined,
    pathValues: pathValues?.length ? pathValues : undefined,
    collection: target.collection,
    weight: 1,
  }
}

/** The greatest depth at which the body stays within the budget, or 0 if there is none. */
function measureDepth(shape: Shape, settings: Settings): number {
  const withAllOptionals = { ...settings, optionalsProbability: 1 }
  let fittingDepth = 0
  for (const maxDepth of DEPTHS_TO_TRY) {
    const options = { maxDepth, valueBudget: VALUE_BUDGET, isCountOnly: true }
    const run = new Run(withAllOptionals, options)
    generateValue(shape, rootPlace({ seed: 0 }, settings), run)
    if (run.isOverBudget) break
    if (!run.wasTruncated) return GREATEST_DEPTH
    fittingDepth = maxDepth
  }
  return fittingDepth
}

const getDepths = perShape(() => new Map<string, number>())

/** The depth does not depend on the request, so it is measured once for each shape and size. */
function chooseDepth(shape: Shape, settings: Settings): number {
  const { size, minItems, maxItems, limits } = settings
  const key = [size, minItems, maxItems, limits.depth, limits.count, limits.generatedBytes].join()
  return remember(getDepths(shape), key, () => measureDepth(shape, settings))
}

function generateRoot(shape: Shape, target: DataTarget, settings: Settings): unknown {
  const depth = chooseDepth(shape, settings)
  const options = {
    maxDepth: Math.max(1, depth),
    valueBudget: HARD_VALUE_BUDGET,
    hasSingleItemLists: depth === 0 && shape.propertyNames.length > WIDE_OBJECT_PROPERTIES,
    statusCode: target.statusCode,
  }
  const place = rootPlace(target, settings)
  const value = generateValue(shape, place, new Run(settings, options))
  if (value !== NONE) return value
  return generateValue(shape, place, new Run(settings, { ...options, isLenient: true }))
}

/** A valid value for a shape. If none is found, a value that is nearly valid, or else null. */
export function generate(shape: Shape, target: DataTarget, settings: Settings): unknown {
  const value = generateRoot(shape, target, settings)
  if (value === NONE) return null
  const { statusCode = 200 } = target
  const useExamples = settings.examples !== false
  const isExample = useExamples && getSamples(shape).examples.length > 0
  if (statusCode >= 400 && isPlain(value) && !isExample && !getChoice(shape)) {
    agreeWithStatus(value, shape, statusCode, useExamples)
  }
  return value
}

/** A generated body with what the request sent merged into it. */
export function echoInto(
  body: unknown,
  shape: Shape,
  sent: Sent,
  target: DataTarget,
  settings: Settings,
): unknown {
  const { seed, subject, pathValues } = target
  const generateAt: MergeOptions['generate'] = (each, path) => {
    if (path.length === 0) return generate(each, target, settings)
    return generate(each, { ...makeTarget(seed, path), subject }, settings)
  }
  return echo(body, shape, sent, {
    generate: generateAt,
    pathValues,
    maxGenerated: settings.limits.count,
  })
}
