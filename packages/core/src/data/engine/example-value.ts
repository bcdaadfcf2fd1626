import { clone, isPlain, setOwn } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import { holdsResource, valuesFromPath } from '../echo/path-values.ts'
import { getChoice } from './choice.ts'
import { getTags } from './discriminator.ts'
import { getMembers, getSamples } from './examples.ts'
import { NONE, type Place, type Run, type Settings } from './run.ts'

function enabledSamples(shape: Shape, settings: Settings): unknown[] {
  const { examples: useExamples = true, useDefaultValue = useExamples } = settings
  if (!useExamples && !useDefaultValue) return []
  const { examples, defaults } = getSamples(shape)
  if (useExamples && examples.length > 0) return examples
  return useDefaultValue ? defaults : []
}

const isEmpty = (sample: unknown): boolean =>
  typeof sample === 'object' && Object.keys(sample ?? {}).length === 0

/** The schema's examples, or else its defaults, as far as the options allow them here. */
export function chooseSamples(shape: Shape, place: Place, run: Run): unknown[] {
  if (place.exampleMode === 'ignore') return []
  const samples = enabledSamples(shape, run.settings)
  // A generated body is more useful than `{}`, `[]` or null.
  return place.depth > 0 ? samples : samples.filter((sample) => !isEmpty(sample))
}

/** False if the options or `x-count` ask for a size that the sample may not have. */
function suitsRequestedSize(sample: unknown, shape: Shape, settings: Settings): boolean {
  const { size = 'typical', minItems, maxItems } = settings
  // Maximal text is long, unless it comes from an enum.
  if (typeof sample === 'string') return size !== 'maximal' || getMembers(shape) !== undefined
  if (typeof sample !== 'object' || sample === null) return true
  if (size !== 'typical') return false
  if (!Array.isArray(sample)) return true
  const requestedLength = shape.get('x-count') ?? minItems ?? maxItems
  return requestedLength === undefined
}

/** Overwrites the properties that the request's path or the discriminator decides. */
function setFixedValues(sample: unknown, shape: Shape, place: Place): void {
  if (!isPlain(sample)) return
  for (const [name, value] of valuesFromPath(shape, place)) setOwn(sample, name, value)
  if (!getChoice(shape)) {
    for (const [name, tag] of getTags(shape)) setOwn(sample, name, tag)
  }
  if (!place.pathValues || place.depth > 0) return
  for (const name of Object.keys(sample)) {
    if (!holdsResource(shape, name, place)) continue
    setFixedValues(sample[name], shape.property(name), { ...place, depth: 1 })
  }
}

/** A copy of the sample for this place, or NONE if there is no suitable one. */
export function valueFromSamples(
  samples: unknown[],
  shape: Shape,
  place: Place,
  run: Run,
): unknown {
  // A sample's list does not have the collection's length.
  if (place.collection) return NONE
  const sample = samples[place.exampleMode === 'use' ? 0 : place.index]
  if (sample === undefined || !suitsRequestedSize(sample, shape, run.settings)) return NONE
  const value = clone(sample)
  setFixedValues(value, shape, place)
  return value
}
