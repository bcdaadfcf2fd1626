import { type Maker, oneOf } from '../maker.ts'
import type { Meanings } from '../meaning.ts'
import { either } from '../meaning.ts'

/** Names that each API uses in its own way, so that any other clue is better. */
export const GUESSES: Meanings<Maker> = [
  [/\|(.* )?(status|state)$/, oneOf('active', 'pending', 'completed')],
  [/\|(.* )?roles?$/, oneOf('admin', 'editor', 'viewer')],
  [/\|(.* )?(permission|scope)s?$/, oneOf('read', 'write', 'admin')],
  [/\|(.* )?(priority|severity|level|size)$/, oneOf('low', 'medium', 'high')],
  [/\|(.* )?(type|kind|tier|plan|mode)$/, oneOf('standard', 'premium', 'basic')],
  [/\|(.* )?(unit|uom)$/, oneOf('kg', 'cm', 'pcs')],
  [/\|(.* )?(location|place|destination|origin|region)$/, (v) => v.faker.location.city()],
  [
    /\|(.* )?(sku|code|reference|ref|coupon)$/,
    (v) => `${v.random.chars('ABCDEFGHJKLMNPRSTUVWXYZ', 3)}-${v.random.int(1000, 9999)}`,
  ],
  [/\|(.* )?(number|no|num)$/, (v) => String(v.random.int(10_000_000, 99_999_999))],
  [
    either(
      /(error|problem|fault|exception).*\|(message|detail|reason)$/,
      /\|(.* )?(error|failure)( message| reason)?$/,
    ),
    oneOf('The request could not be completed.'),
  ],
  [/\|(.* )?(message|details?|reason|instructions)$/, (v) => v.prose(1)],
  [/\|(.* )?(name|label)s?$/, (v) => v.label],
]
