import { createLookup } from './meaning.ts'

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

const UNIT = '( (in )?cents| minor( units)?| money)?'

/** Matches `tax`, and also `taxAmount`, `total_tax`, `amount_tax` and `tax_cents`. */
const moneyName = (nouns: string): RegExp =>
  new RegExp(`\\|(total |amount )?(${nouns})( total)?( amount| price| cost| fee| value)?${UNIT}$`)

const lookUp = createLookup<Role>([
  [/\|(quantity|qty)( ordered)?$/, 'quantity'],
  [/\|(total (quantity|qty)|quantity total)$/, 'totalQuantity'],
  [/\|((line )?(item|line)s? count|(total|num|number of) (line )?(item|line)s)$/, 'lineCount'],
  [moneyName('unit (price|amount|cost)|(price|cost) (per unit|each)|item price'), 'unitPrice'],
  [new RegExp(`\\|(base )?(price|rate|cost)${UNIT}$`), 'price'],
  [new RegExp(`\\|amount${UNIT}$`), 'amount'],
  [moneyName('(line|row) (total|amount|price)|extended (price|amount)'), 'lineTotal'],
  [moneyName('(line )?sub ?total|items? total|total (before|excl(uding)?) tax'), 'subtotal'],
  [moneyName('(sales )?tax(es)?|vat'), 'tax'],
  [moneyName('shipping|delivery|freight|postage'), 'shipping'],
  [moneyName('tip|gratuity'), 'tip'],
  [moneyName('discounts?'), 'discount'],
  [moneyName('((grand|order|cart|invoice) )?total'), 'total'],
  [/\|currency( code)?$/, 'currency'],
  [/\|((\w+ )?lines|(line|order|cart|basket|invoice) items|positions)$/, 'lines'],
  [/\|(items|products|entries)$/, 'items'],
])

export const roleOf = (name: string): Role | undefined => lookUp({ subject: '', name })
