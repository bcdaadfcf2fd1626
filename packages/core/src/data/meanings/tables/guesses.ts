import { type Maker, oneOf, wordOf } from '../maker.ts'
import type { Meaning } from '../meaning.ts'
import { city, sentence } from './standards.ts'

const failure = oneOf('The request could not be completed.')

/** Names that each API uses in its own way, so that any other clue is better. */
export const GUESSES: Meaning<Maker>[] = [
  { ending: 'status, state', example: 'status', value: wordOf('active pending completed') },
  { ending: 'role(s)', example: 'role', value: wordOf('admin editor viewer') },
  { ending: 'permission(s), scope(s)', example: 'scope', value: wordOf('read write admin') },
  { ending: 'priority, severity, level, size', example: 'level', value: wordOf('low medium high') },
  {
    ending: 'type, kind, tier, plan, mode',
    example: 'type',
    value: wordOf('standard premium basic'),
  },
  { ending: 'unit, uom', example: 'unit', value: wordOf('kg cm pcs') },
  { ending: 'location, place, destination, origin, region', example: 'location', value: city },
  {
    ending: 'sku, code, reference, ref, coupon',
    example: 'code',
    value: (v) => `${v.random.chars('ABCDEFGHJKLMNPRSTUVWXYZ', 3)}-${v.random.int(1000, 9999)}`,
  },
  {
    ending: 'number, no, num',
    example: 'number',
    value: (v) => String(v.random.int(10_000_000, 99_999_999)),
  },
  {
    within: '*{error, problem, fault, exception}*',
    name: 'message, detail, reason',
    example: 'error.message',
    value: failure,
  },
  {
    ending: 'error, failure, {error, failure} {message, reason}',
    example: 'error',
    value: failure,
  },
  { ending: 'message, detail(s), reason, instructions', example: 'message', value: sentence },
  { ending: 'name(s), label(s)', example: 'name', value: (v) => v.label },
]
