import { identifyingNames } from '../../json/identity.ts'
import { isIdName } from '../../json/names.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import { asArray, getOwn, isPlain, setOwn } from '../../json/values.ts'
import { coerce } from '../../request/coerce.ts'
import { declaredInBranch, hasFlag, mainBranch, propertyOf } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'
import { findTotalRole } from '../coherence/total-roles.ts'
import { agreeTotals, hasTotals } from '../coherence/totals.ts'
import { branchScore } from '../engine/branch-score.ts'
import { getChoice } from '../engine/choice.ts'
import { getTags } from '../engine/discriminator.ts'
import { getMembers } from '../engine/examples.ts'
import type { PathValue } from '../engine/run.ts'
import { valuesFromPath } from './path-values.ts'

export interface MergeOptions {
  /** Generates a value that the body lacks, for what was sent to be merged into. */
  generate(shape: Shape, path: readonly (string | number)[]): unknown
  pathValues: readonly PathValue[] | undefined
  /** The most values to generate, so that a huge request costs bounded time. */
  maxGenerated: number
}

export interface SentKind {
  /** In a form every value is text, whatever it stands for. */
  isForm: boolean
  /** Whether the method is POST. */
  isCreation: boolean
}

/** One position in the response, with what the request has there. */
interface Pair {
  current: unknown
  shape: Shape
  sent: unknown
  sentShape: Shape
  path: readonly (string | number)[]
}

/** Keywords that a merge can break although each part of the value is valid. */
const WHOLE_VALUE_KEYWORDS = [
  ...['minItems', 'maxItems', 'uniqueItems'],
  ...['minProperties', 'maxProperties', 'dependentRequired'],
]
/** Tries at a union's later branches in one body. Those of nested unions would multiply. */
const MAX_RETRIES = 100
const MAX_TRIED_BRANCHES = 4

/** Merges what was sent into a generated value. Undefined stands for "does not fit". */
export class Merger {
  private readonly options: MergeOptions & SentKind
  private generatedCount = 0
  private retries = 0

  constructor(options: MergeOptions & SentKind) {
    this.options = options
  }

  private generate(shape: Shape, path: Pair['path']): unknown {
    this.generatedCount++
    return this.generatedCount > this.options.maxGenerated
      ? undefined
      : this.options.generate(shape, path)
  }

  merge(pair: Pair): unknown {
    const { shape, sent } = pair
    if (shape.isNever) return undefined
    if (!isPlain(sent) && !Array.isArray(sent)) return this.mergeScalar(pair)
    if (getChoice(shape)) return this.mergeChoice(pair)
    if (getMembers(shape)) return isValid(shape, sent) ? sent : undefined
    const merged = isPlain(sent) ? this.mergeObject(pair, sent) : this.mergeArray(pair, sent)
    const needsCheck = WHOLE_VALUE_KEYWORDS.some((keyword) => shape.get(keyword) !== undefined)
    return merged !== undefined && needsCheck && !isValid(shape, merged) ? undefined : merged
  }

  private mergeScalar({ current, shape, sent, path }: Pair): unknown {
    // An uploaded file has no JSON form.
    if (typeof sent === 'object' && sent !== null) return undefined
    const forms = this.options.isForm ? [coerce(toText(sent), shape), toText(sent)] : []
    const fitting = [sent, ...forms].find((each) => isValid(shape, each))
    if (fitting !== undefined || sent === null) return fitting
    // `owner: 7` is read back as `owner: { id: 7, … }`.
    const object = mainBranch(shape)
    const names = identifyingNames(object.propertyNames, toText(sent))
    const name = names.find((each) => isValid(object.property(each), sent))
    const base = name === undefined ? undefined : (current ?? this.generate(object, path))
    return name !== undefined && isPlain(base) ? { ...base, [name]: sent } : undefined
  }

  private mergeChoice(pair: Pair): unknown {
    const { current, shape, sent, path } = pair
    const { options = [], needsValidation } = getChoice(shape) ?? {}
    const isCurrent = (branch: Shape): boolean =>
      current !== undefined && branchScore(branch, current) >= 0 && isValid(branch, current)
    const ranked = options
      .map((branch) => ({ branch, score: branchScore(branch, sent) }))
      .filter(({ score }) => score > -Infinity)
      .sort(
        (a, b) => b.score - a.score || Number(isCurrent(b.branch)) - Number(isCurrent(a.branch)),
      )
    let firstMerged: unknown
    for (const [index, { branch }] of ranked.slice(0, MAX_TRIED_BRANCHES).entries()) {
      if (index > 0) this.retries++
      if (index > 0 && this.retries > MAX_RETRIES) break
      const base = isCurrent(branch) ? current : this.generate(branch, path)
      const merged = this.merge({ ...pair, current: base, shape: branch })
      if (merged !== undefined && (!needsValidation || isValid(shape, merged))) return merged
      firstMerged ??= merged
    }
    // Where the branches overlap so that no value is valid, the sent one is at least right.
    return current !== undefined && !isValid(shape, current) ? firstMerged : undefined
  }

  private mergeArray({ current, shape, sentShape, path }: Pair, sent: unknown[]): unknown {
    if (shape.type !== 'array' && shape.type !== 'any') return undefined
    const items: unknown[] = []
    for (const [index, item] of sent.entries()) {
      const merged = this.merge({
        current: asArray(current)[index],
        shape: shape.item(index),
        sent: item,
        sentShape: mainBranch(sentShape).item(index),
        path: [...path, index],
      })
      if (merged === undefined) return undefined
      items.push(merged)
    }
    return items
  }

  /** Whether a sent property comes back. */
  private isEchoed({ shape, sentShape, path }: Pair, name: string, value: unknown): boolean {
    const property = shape.property(name)
    const asSent = declaredInBranch(sentShape, name)
    const described = [property, asSent ?? mainBranch(sentShape).property(name)]
    if (described.some((each) => hasFlag(each, 'writeOnly'))) return false
    // The server sets a new item's id and dates, whatever the client sent for them. Anywhere else
    // a read-only value is one that the client has read before, so it is still the same.
    const isOfNewItem = this.options.isCreation && path.length === 0 && typeof value !== 'object'
    if (isOfNewItem && hasFlag(asSent ?? property, 'readOnly')) return false
    if (shape.declares(name)) return !getTags(shape).has(name)
    const takesAnyName = property.parts.length > 0 || shape.get('additionalProperties') === true
    if (!takesAnyName && shape.propertyNames.length > 0) return false
    // With no schema to say what is secret, a whole request is not sent back.
    return path.length > 0 || property.parts.length > 0
  }

  private mergeObject(pair: Pair, sent: JsonObject): unknown {
    const { current, shape, sentShape, path } = pair
    if (shape.type !== 'object' && shape.type !== 'any') return undefined
    // The keys of a map are the client's own, so the generated ones go.
    const isMap = shape.propertyNames.length === 0 && path.length > 0
    let base = isMap ? {} : current
    if (!isPlain(base)) base = path.length > 0 ? this.generate(shape, path) : undefined
    if (!isPlain(base)) return undefined
    const merged = { ...base }
    const { pathValues } = this.options
    const fromPath = path.length === 0 ? valuesFromPath(shape, { pathValues }) : undefined
    const echoed = new Set<string>()
    for (const [sentName, value] of Object.entries(sent)) {
      const name = nameInResponse(sentName, shape, sent)
      // A writeOnly `customerId` names the `customer`, but a writeOnly `taxId` is not the `tax`.
      const asSent = name === sentName ? undefined : declaredInBranch(sentShape, sentName)
      const isSecret = asSent && hasFlag(asSent, 'writeOnly') && typeof value === 'string'
      if (isSecret && mainBranch(shape.property(name)).propertyNames.length === 0) continue
      if (!this.isEchoed(pair, name, value) || (fromPath?.has(name) && isIdName(name))) continue
      const result = this.merge({
        current: getOwn(merged, name),
        shape: propertyOf(base, shape, name),
        sent: value,
        sentShape:
          declaredInBranch(sentShape, sentName) ?? mainBranch(sentShape).property(sentName),
        path: [...path, name],
      })
      if (result === undefined) continue
      setOwn(merged, name, result)
      echoed.add(name)
    }
    // The generated totals were those of the lines and quantities that have just been replaced.
    if (hasTotals(shape) && [...echoed].some(findTotalRole)) agreeTotals(merged, shape, echoed)
    return merged
  }
}

/** A sent `customerId` fills `customer`, where the response has only that. */
export function nameInResponse(name: string, shape: Shape, sent: JsonObject): string {
  const noun = name.replace(/_?[Ii][Dd]$/, '')
  const isReference = isIdName(name) && !shape.declares(name) && shape.declares(noun)
  return isReference && !Object.hasOwn(sent, noun) ? noun : name
}
