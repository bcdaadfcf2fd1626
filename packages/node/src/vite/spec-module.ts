import type { Spec } from '@specmock/core'
import { mapLeaves } from '@specmock/core/internal'

const BIGINT_PREFIX = '\0bigint:'

/** JSON.parse is quicker than an object literal, and treats `__proto__` as a key like any other. */
export function toModule(spec: Spec): string {
  const json = JSON.stringify(
    mapLeaves(spec, (leaf) => (typeof leaf === 'bigint' ? BIGINT_PREFIX + leaf : leaf)),
  )
  const prefix = JSON.stringify(BIGINT_PREFIX)
  const hasBigInts = json.includes(prefix.slice(0, -1))
  const isBigInt = `typeof value === 'string' && value.startsWith(${prefix})`
  const toBigInt = `BigInt(value.slice(${BIGINT_PREFIX.length}))`
  const reviver = hasBigInts ? `, (_, value) => ${isBigInt} ? ${toBigInt} : value` : ''
  return `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)}${reviver})\n`
}
