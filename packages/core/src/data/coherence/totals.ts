import { isPlain, type JsonObject, remember } from '../../json/values.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import { readAmount, writeAmount } from './money.ts'
import { hasPagingFields } from './page-shape.ts'
import { findTotalRole, type Role } from './total-roles.ts'

const RESULT_ROLES: (Role | undefined)[] = [
  'amount',
  'lineTotal',
  'subtotal',
  'total',
  'lineCount',
  'totalQuantity',
]
const CHARGE_ROLES: Role[] = ['tax', 'shipping', 'tip']
/** A page of a list has none of these. */
const BILL_ROLES: Role[] = ['subtotal', 'currency', 'discount', ...CHARGE_ROLES]
/** A discount that exceeds the bill is replaced by this share of it. */
const DISCOUNT_SHARE = 0.1
const NO_NAMES: ReadonlySet<string> = new Set()

/** An object, and the names of its properties by role. */
interface Bill {
  object: JsonObject
  names: Map<Role, string[]>
}

function toBill(object: JsonObject): Bill {
  const names = new Map<Role, string[]>()
  for (const name of Object.keys(object)) {
    const role = findTotalRole(name)
    if (role) remember(names, role, () => []).push(name)
  }
  return { object, names }
}

/** The first amount that one of the roles has. */
function read({ object, names }: Bill, ...roles: Role[]): number | undefined {
  return roles
    .flatMap((role) => names.get(role) ?? [])
    .map((name) => readAmount(object, name))
    .find((amount) => amount !== undefined)
}

function sum(amounts: (number | undefined)[]): number | undefined {
  if (amounts.includes(undefined)) return undefined
  return amounts.reduce<number>((total, amount = 0) => total + amount, 0)
}

/** Quantity times unit price. The price may be on a child, as in `{ product, quantity }`. */
function extendedPrice(line: Bill): number | undefined {
  const quantity = read(line, 'quantity')
  if (quantity === undefined) return undefined
  const holders = [line, ...Object.values(line.object).filter(isPlain).map(toBill)]
  const price = holders
    .map((holder) => read(holder, 'unitPrice', 'price'))
    .find((amount) => amount !== undefined)
  return price === undefined ? undefined : quantity * price
}

function amountOfLine(line: Bill): number | undefined {
  const stated = read(line, 'subtotal', 'lineTotal', 'total', 'amount')
  return stated ?? extendedPrice(line) ?? read(line, 'unitPrice', 'price')
}

/** Tells the `items` of a cart from those of a page, whose `total` is a count. */
function areLines(items: Bill[], bill: Bill, shape: Shape): boolean {
  if (hasPagingFields(shape)) return false
  if ('id' in bill.object || BILL_ROLES.some((role) => bill.names.has(role))) return true
  const [first] = items
  if (!first?.names.has('quantity')) return false
  if (first.names.has('unitPrice') || first.names.has('lineTotal')) return true
  return shape.property('total').type !== 'integer'
}

function findLines(bill: Bill, shape: Shape): Bill[] | undefined {
  for (const role of ['lines', 'items'] as const) {
    for (const name of bill.names.get(role) ?? []) {
      const value = bill.object[name]
      const list = isPlain(value) ? (value.data ?? value.items) : value
      if (!Array.isArray(list) || !list.every(isPlain)) continue
      const items = list.map(toBill)
      if (role === 'lines' || areLines(items, bill, shape)) return items
    }
  }
  return undefined
}

/** Whether a shape has a property that `agreeTotals` could set. */
export const hasTotals = perShape((shape) =>
  shape.propertyNames.some((name) => RESULT_ROLES.includes(findTotalRole(name))),
)

/**
 * Makes the sums of one object add up. Its children must be done already. Properties in `keptNames`
 * or with an `x-faker` are read but never overwritten, and no value is made invalid.
 */
export function agreeTotals(object: JsonObject, shape: Shape, keptNames = NO_NAMES): void {
  const bill = toBill(object)
  function write(role: Role, amount: number | undefined): void {
    if (amount === undefined) return
    for (const name of bill.names.get(role) ?? []) {
      const isWritable = !keptNames.has(name) && readAmount(object, name) !== undefined
      if (isWritable) writeAmount(object, shape, name, amount)
    }
  }

  const lines = findLines(bill, shape)
  if (lines) {
    write('lineCount', lines.length)
    write('totalQuantity', sum(lines.map((line) => read(line, 'quantity'))))
  }
  const base = lines ? sum(lines.map(amountOfLine)) : extendedPrice(bill)
  write('subtotal', base)
  write('lineTotal', base)
  if (!lines) write('amount', base)

  const subtotal = read(bill, 'subtotal') ?? base
  if (subtotal === undefined) return
  const charges = sum(CHARGE_ROLES.map((role) => read(bill, role) ?? 0)) ?? 0
  // Some APIs write a discount as a negative amount.
  const discount = (): number => Math.abs(read(bill, 'discount') ?? 0)
  if (discount() > subtotal) write('discount', Math.floor(subtotal * DISCOUNT_SHARE))
  const total = Math.max(Math.min(0, subtotal), subtotal + charges - discount())
  write('total', total)
  if (lines && !bill.names.has('total')) write('amount', total)
}
