import type { OperationNode } from './operation.ts'
import type { Located } from './refs.ts'

/** The key under `responses` that describes a status: itself, its range, or `default`. */
export function responseKey({ responses }: OperationNode, statusCode: number): string | undefined {
  return [String(statusCode), `${Math.floor(statusCode / 100)}XX`, 'default'].find((key) =>
    responses.has(key),
  )
}

export const responseFor = (node: OperationNode, statusCode: number): Located | undefined =>
  node.responses.get(responseKey(node, statusCode) ?? '')

/** The first status of each hundred that a range or `default` may stand for, the best first. */
function rangeStarts(node: OperationNode, key: string): number[] {
  if (key !== 'default') return [Number(key[0]) * 100]
  const hasSuccess = [...node.responses.keys()].some((each) => each.startsWith('2'))
  return hasSuccess ? [500, 400, 300] : [200]
}

/** A status that selects this key and no other. */
export function statusFor(node: OperationNode, key: string): number {
  if (/^\d+$/.test(key)) return Number(key)
  const candidates = rangeStarts(node, key).flatMap((start) =>
    Array.from({ length: 100 }, (_, index) => start + index),
  )
  return (
    candidates.find((statusCode) => responseKey(node, statusCode) === key) ?? candidates[0] ?? 200
  )
}

/** A status for each declared response, except 1xx, which is never a final response. */
export const declaredStatuses = (node: OperationNode): number[] =>
  [...node.responses.keys()]
    .filter((key) => !key.startsWith('1'))
    .map((key) => statusFor(node, key))

/** The lowest 2xx, then `2XX`, then `default` as 200, then the lowest 3xx, and otherwise 200. */
export function defaultStatus(node: OperationNode): number {
  const keys = [...node.responses.keys()].filter((key) => !key.startsWith('1')).sort()
  const key =
    keys.find((each) => each.startsWith('2')) ??
    keys.find((each) => each === 'default') ??
    keys.find((each) => each.startsWith('3'))
  return key === undefined ? 200 : statusFor(node, key)
}
