import type { Shape } from './shape.ts'

const UNDEFINED = Symbol('undefined')
let slotCount = 0

/**
 * Makes `read` run once for each shape. Results are kept on the shape, as the generator asks
 * several times for every value, and a WeakMap takes far longer.
 */
export function perShape<T>(read: (shape: Shape) => T): (shape: Shape) => T {
  const slot = slotCount++
  return (shape) => {
    const known = shape.slots[slot]
    if (known !== undefined) return (known === UNDEFINED ? undefined : known) as T
    const value = read(shape)
    shape.slots[slot] = value === undefined ? UNDEFINED : value
    return value
  }
}
