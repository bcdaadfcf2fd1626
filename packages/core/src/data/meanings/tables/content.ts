import { DIGITS, slugify } from '../../values/text-values.ts'
import { type Maker, oneOf } from '../maker.ts'
import type { Meaning } from '../meaning.ts'
import { jobTitle, sentence, topic } from './standards.ts'

const SALES_PITCH = 'Made to last, and ships in two days.'

const petName: Maker = (v) => v.faker.animal.petName()
const product: Maker = (v) => v.lengthen(v.product)
const department: Maker = (v) => v.faker.commerce.department()
const shortReview = oneOf(
  'Just as described, and it arrived early.',
  'Good value. I would buy it again.',
  'Does the job, though it is smaller than I expected.',
)
const biography: Maker = (v) => {
  const job = `${jobTitle(v)} at ${v.faker.company.name()}.`
  return v.isLong ? `${job} ${v.prose(1)}` : job
}

/** Products, titles and prose. */
export const CONTENT: Meaning<Maker>[] = [
  { of: '*{pet, dog, cat, animal}', name: 'name', example: 'pet.name', value: petName },
  { name: 'pet name', example: 'petName', value: petName },
  {
    of: '*book',
    name: 'name, title',
    example: 'book.title',
    value: (v) => v.lengthen(v.wholeFaker.book.title()),
  },
  {
    of: '*{song, track, album}',
    name: 'name, title',
    example: 'song.title',
    value: (v) => v.lengthen(v.wholeFaker.music.songName()),
  },
  {
    of: '*{product, item, sku, variant, line, listing, offer}',
    name: 'name, title',
    example: 'product.name',
    value: product,
  },
  { name: 'product, item, {product, item} {name, title}', example: 'product', value: product },
  {
    of: '*product',
    name: 'description',
    example: 'product.description',
    value: (v) =>
      `${v.product} by ${v.faker.company.name()}. ${v.isLong ? v.prose(1) : SALES_PITCH}`,
  },
  {
    of: '*category, *department',
    name: 'name, title',
    example: 'category.name',
    value: department,
  },
  { ending: '{category, categories, department}( name)', example: 'category', value: department },
  {
    of: '*product',
    name: 'tag(s), label(s)',
    example: 'product.tags',
    value: oneOf('new', 'bestseller', 'sale', 'gift', 'limited'),
  },
  {
    of: '*{review, rating, feedback}',
    name: 'comment, body, content, text',
    example: 'review.comment',
    value: (v) => (v.isLong ? v.prose(1) : shortReview(v)),
  },
  { of: '*{tag, label, topic}', name: 'name', example: 'tag.name', value: topic },
  { name: 'tag(s), keyword(s), topic(s), labels', example: 'tags', value: topic },
  { ending: 'title, subject, headline, heading, caption', example: 'title', value: (v) => v.title },
  { ending: 'bio, biography, about', example: 'bio', value: biography },
  { ending: 'description, summary, comment, excerpt', example: 'summary', value: sentence },
  { ending: 'note(s), remark(s), memo', example: 'notes', value: sentence },
  { name: 'body, content, text, review', example: 'body', value: (v) => v.prose(2) },
  { of: '*product, *item', name: 'slug', example: 'item.slug', value: (v) => slugify(v.product) },
  { ending: 'slug', example: 'slug', value: (v) => slugify(v.title) },
  {
    ending: 'isbn, isbn 13',
    example: 'isbn',
    value: (v) => v.baseFaker.commerce.isbn({ separator: '' }),
  },
  { ending: 'iban', example: 'iban', value: (v) => v.baseFaker.finance.iban() },
  { ending: '{bic, swift}( code)', example: 'bic', value: (v) => v.baseFaker.finance.bic() },
  { ending: 'last-4, last-four', example: 'last4', value: (v) => v.random.chars(DIGITS, 4) },
]
