import { isWrapperName } from '../../conventions/envelopes.ts'
import { singular } from '../../json/names.ts'
import { asString } from '../../json/values.ts'
import { perText } from '../../runtime/cache.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Place } from '../engine/run.ts'

const ADDRESS_PROPERTY = /^(zip|post(al)?_?code|street|city)/i
const PERSON_PROPERTY = /^(e_?mail|user_?name|login|avatar(_?url)?|first_?name)$/i
const PRODUCT_PROPERTY = /^(sku|price)$/i
const ORGANISATION_TITLE = /compan|organi|store|shop|team|group/i
const TITLE_SUFFIX = /[_.-]?(response|dto|model|resource|details?|summary|read|out)$/i

function subjectFromSchema(shape: Shape): string | undefined {
  const hasProperty = (pattern: RegExp): boolean =>
    shape.propertyNames.some((name) => pattern.test(name))
  if (hasProperty(ADDRESS_PROPERTY) && !hasProperty(/^name$/i)) return 'address'
  const title = asString(shape.name ?? shape.get('title'))
  // An organisation can have an email too, so it is recognised before a person is.
  if (title !== undefined && ORGANISATION_TITLE.test(title)) return title
  if (hasProperty(PERSON_PROPERTY)) return 'user'
  if (title !== undefined) return title.replace(TITLE_SUFFIX, '')
  return hasProperty(PRODUCT_PROPERTY) ? 'product' : undefined
}

const getSchemaSubject = perShape(subjectFromSchema)
const toSingular = perText(singular)

/** What an object is, such as `user` or `product`. This decides what its `name` looks like. */
export function findSubject(shape: Shape, place: Place): string {
  const { name, depth, owner } = place
  const ofSchema = getSchemaSubject(shape)
  if (ofSchema !== undefined) return ofSchema
  // A wrapper's name does not say what it holds. Inside a resource, an `item` is a thing.
  const isInResource = depth > 1 || owner?.declares('id') === true
  return name === '' || isWrapperName(name, isInResource) ? place.subject : toSingular(name)
}
