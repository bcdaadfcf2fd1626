import { createLookup, type Meaning } from '../meanings/meaning.ts'

/** The part that a property plays in the sums of an order, an invoice or one of their lines. */
export type Role =
  | 'quantity'
  | 'unitPrice'
  | 'price'
  | 'amount'
  | 'lineTotal'
  | 'subtotal'
  | 'tax'
  | 'shipping'
  | 'tip'
  | 'discount'
  | 'total'
  | 'lineCount'
  | 'totalQuantity'
  | 'currency'
  /** A list whose name says that it holds lines. */
  | 'lines'
  /** A list that holds lines in an order, but resources in a page. */
  | 'items'

const UNIT = '( {cents, in cents, minor, minor units, money})'

/** Makes `tax` also stand for `taxAmount`, `total_tax`, `amount_tax` and `tax_cents`. */
const spellMoney = (nouns: string): string =>
  `({total, amount} ){${nouns}}( total)( {amount, price, cost, fee, value})${UNIT}`

export const TOTAL_ROLES: Meaning<Role>[] = [
  { name: '{quantity, qty}( ordered)', example: 'quantity', value: 'quantity' },
  {
    name: 'total quantity, total qty, quantity total',
    example: 'totalQty',
    value: 'totalQuantity',
  },
  { name: '(line ){item, line}(s) count', example: 'itemCount', value: 'lineCount' },
  {
    name: '{total, num, number of} (line ){items, lines}',
    example: 'numItems',
    value: 'lineCount',
  },
  {
    name: spellMoney('unit {price, amount, cost}, {price, cost} {per unit, each}, item price'),
    example: 'unitPrice',
    value: 'unitPrice',
  },
  { name: `(base ){price, rate, cost}${UNIT}`, example: 'price', value: 'price' },
  { name: `amount${UNIT}`, example: 'amount', value: 'amount' },
  {
    name: spellMoney('{line, row} {total, amount, price}, extended {price, amount}'),
    example: 'lineTotal',
    value: 'lineTotal',
  },
  {
    name: spellMoney('(line )sub-total, item(s) total, total {before, excl, excluding} tax'),
    example: 'subtotal',
    value: 'subtotal',
  },
  { name: spellMoney('(sales )tax(es), vat'), example: 'tax', value: 'tax' },
  {
    name: spellMoney('shipping, delivery, freight, postage'),
    example: 'shipping',
    value: 'shipping',
  },
  { name: spellMoney('tip, gratuity'), example: 'tip', value: 'tip' },
  { name: spellMoney('discount(s)'), example: 'discount', value: 'discount' },
  { name: spellMoney('({grand, order, cart, invoice} )total'), example: 'total', value: 'total' },
  { name: 'currency, currency code', example: 'currency', value: 'currency' },
  {
    name: '(* )lines, {line, order, cart, basket, invoice} items, positions',
    example: 'lines',
    value: 'lines',
  },
  { name: 'items, products, entries', example: 'items', value: 'items' },
]
const lookUp = createLookup(TOTAL_ROLES)

export const findTotalRole = (name: string): Role | undefined => lookUp({ subject: '', name })
