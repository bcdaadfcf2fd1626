import { isOutcomeName, isWrapperName } from '../../conventions/envelopes.ts'
import { valueAt, withValueAt } from '../../json/pointer.ts'
import { asObject, getOwn, isPlain } from '../../json/values.ts'
import { branchesOf, mainBranch, shapeAt } from '../../schema/branches.ts'
import type { Shape } from '../../schema/shape.ts'
import type { MergeOptions, SentKind } from './echo-merge.ts'
import { Merger } from './echo-merge.ts'

/** The body of a request. */
export interface Sent extends SentKind {
  value: unknown
  /** Its schema, which says what is `writeOnly`. */
  shape: Shape
}

const MAX_WRAPPERS = 2

/** How many of the sent properties a shape declares. For lists, those of the first item count. */
function countOverlap(shape: Shape, sent: unknown): number {
  if (Array.isArray(sent))
    return mainBranch(shape).type === 'array' ? countOverlap(mainBranch(shape).item(), sent[0]) : 0
  const branches = branchesOf(shape)
  return Object.keys(asObject(sent)).filter((name) => branches.some((each) => each.declares(name)))
    .length
}

/** `{ user: { … } }` stands for the user, unless the response has that wrapper too. */
function unwrap(sent: Sent, response: Shape): Sent {
  const [entry, ...others] = Object.entries(asObject(sent.value))
  if (!entry || others.length > 0 || countOverlap(response, sent.value) > 0) return sent
  const [name, value] = entry
  if (!isPlain(value) && !Array.isArray(value)) return sent
  return { ...sent, value, shape: mainBranch(sent.shape).property(name) }
}

/** The keys of an object inside the response that is more like what was sent than the root is. */
function findResource(
  body: unknown,
  shape: Shape,
  sent: unknown,
  depth = 0,
): { keys: string[]; overlap: number } {
  let best = { keys: [] as string[], overlap: countOverlap(shape, sent) }
  if (!isPlain(body) || depth >= MAX_WRAPPERS) return best
  for (const name of Object.keys(body)) {
    const isUsual = isWrapperName(name, 'id' in body)
    // In a resource, which has an id, a nested object is another resource.
    if (getOwn(sent, name) !== undefined || (!isUsual && 'id' in body)) continue
    const { keys, overlap } = findResource(
      body[name],
      mainBranch(shape).property(name),
      sent,
      depth + 1,
    )
    const isBetter = overlap > best.overlap || (isUsual && overlap > 0 && overlap === best.overlap)
    if (isBetter) best = { keys: [name, ...keys], overlap }
  }
  return best
}

/**
 * A copy of a generated body that holds what was sent, wherever its schema has the field and allows
 * the value. Either side may wrap the resource in an envelope.
 */
export function echo(body: unknown, shape: Shape, written: Sent, options: MergeOptions): unknown {
  const sent = unwrap(written, shape)
  const merger = new Merger({ ...options, isForm: sent.isForm, isCreation: sent.isCreation })
  const mergeInto = (current: unknown, at: Shape, value: unknown): unknown =>
    merger.merge({ current, shape: at, sent: value, sentShape: sent.shape, path: [] }) ?? current
  const { keys } = findResource(body, shape, sent.value)
  if (keys.length === 0) return mergeInto(body, shape, sent.value)

  const holder = shapeAt(shape, keys.slice(0, -1))
  const resource = mergeInto(valueAt(body, keys), holder.property(keys.at(-1) ?? ''), sent.value)
  // An envelope has a `status` and a `type` of its own.
  const forEnvelope = Object.entries(asObject(sent.value)).filter(
    ([name]) => !isOutcomeName(name) && name !== 'type',
  )
  return mergeInto(withValueAt(body, keys, resource), shape, Object.fromEntries(forEnvelope))
}
