import { asArray, isPlain } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Choice } from './choice.ts'
import type { Place, Run } from './run.ts'

const SCALAR_TYPES = ['string', 'number', 'integer', 'boolean']
/** Names of variants that a successful response allows, but that are not its usual case. */
const FAILURE_NAME = /^deleted|error|failure/i
/** Options with a lower rank are tried first. */
const RANK = { preferred: 0, tooLarge: 1, failure: 2, empty: 3 }

export const isScalar = ({ type }: Shape): boolean => SCALAR_TYPES.includes(type)

/** Whether a shape describes no data to show, such as null, `{}` or `""`. */
function describesNoData(shape: Shape): boolean {
  if (shape.unions.length > 0) return false
  const members = asArray(shape.get('enum'))
  if (members.length > 0) return members.every((member) => member === null || member === '')
  if (shape.type === 'object') {
    return shape.propertyNames.length === 0 && !isPlain(shape.get('additionalProperties'))
  }
  return shape.type === 'null' || (shape.type === 'any' && shape.get('const') === undefined)
}

function rankOption(option: Shape, prefersScalar: boolean): number {
  if (describesNoData(option)) return RANK.empty
  if (FAILURE_NAME.test(option.name ?? '')) return RANK.failure
  if (prefersScalar && !isScalar(option)) return RANK.tooLarge
  return RANK.preferred
}

/** The options in the order to try them. The best rotate, so that a list shows each variant. */
export function orderOptions({ options, unionSchema }: Choice, place: Place, run: Run): Shape[] {
  // With `x-expansionResources`, an API returns an id unless the client asks for the object.
  const isIdByDefault = unionSchema?.['x-expansionResources'] !== undefined
  const prefersScalar = isIdByDefault || place.depth >= run.maxDepth
  const rank = (option: Shape): number => rankOption(option, prefersScalar)
  const bestRank = Math.min(...options.map(rank))
  const best = options.filter((option) => rank(option) === bestRank)
  const others = options.filter((option) => rank(option) > bestRank)
  others.sort((a, b) => rank(a) - rank(b))
  const start = (place.listSeed + place.index) % best.length
  return [...best.slice(start), ...best.slice(0, start), ...others]
}
