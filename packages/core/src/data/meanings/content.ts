import { type Maker, oneOf } from '../maker.ts'
import type { Meanings } from '../meaning.ts'
import { DIGITS, slugify } from '../text-values.ts'

const SALES_PITCH = 'Made to last, and ships in two days.'
const PRODUCT = 'product|item|sku|variant|line|listing|offer'

/** Products, titles and prose. */
export const CONTENT: Meanings<Maker> = [
  [/(pet|dog|cat|animal)\|name$|\|pet name$/, (v) => v.faker.animal.petName()],
  [/book\|(title|name)$/, (v) => v.lengthen(v.wholeFaker.book.title())],
  [/(song|track|album)\|(title|name)$/, (v) => v.lengthen(v.wholeFaker.music.songName())],
  [
    new RegExp(`(${PRODUCT})\\|(name|title)$|\\|(product|item)( name| title)?$`),
    (v) => v.lengthen(v.product),
  ],
  [
    /product\|description$/,
    (v) => `${v.product} by ${v.faker.company.name()}. ${v.isLong ? v.prose(1) : SALES_PITCH}`,
  ],
  [
    /(category|department)\|(name|title)$|\|(.* )?(category|categories|department)( name)?$/,
    (v) => v.faker.commerce.department(),
  ],
  [/product\|(tag|label)s?$/, oneOf('new', 'bestseller', 'sale', 'gift', 'limited')],
  [
    /(review|rating|feedback)\|(comment|body|content|text)$/,
    (v) =>
      v.isLong
        ? v.prose(1)
        : oneOf(
            'Just as described, and it arrived early.',
            'Good value. I would buy it again.',
            'Does the job, though it is smaller than I expected.',
          )(v),
  ],
  [/(tag|label|topic)\|name$|\|(tag|keyword|topic)s?$|\|labels$/, (v) => v.topic],
  [/\|(.* )?(title|subject|headline|heading|caption)$/, (v) => v.title],
  [
    /\|(.* )?(bio|biography|about)$/,
    (v) => {
      const job = `${v.faker.person.jobTitle()} at ${v.faker.company.name()}.`
      return v.isLong ? `${job} ${v.prose(1)}` : job
    },
  ],
  [/\|(.* )?(description|summary|comment|notes?|excerpt|remarks?|memo)$/, (v) => v.prose(1)],
  [/\|(body|content|text|review)$/, (v) => v.prose(2)],
  [/(product|item)\|slug$/, (v) => slugify(v.product)],
  [/\|(.* )?slug$/, (v) => slugify(v.title)],
  [/\|(.* )?isbn( 13)?$/, (v) => v.baseFaker.commerce.isbn({ separator: '' })],
  [/\|(.* )?iban$/, (v) => v.baseFaker.finance.iban()],
  [/\|(.* )?(bic|swift)( code)?$/, (v) => v.baseFaker.finance.bic()],
  [/\|(.* )?last ?(4|four)$/, (v) => v.random.chars(DIGITS, 4)],
]
