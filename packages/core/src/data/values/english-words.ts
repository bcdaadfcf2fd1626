// The build replaces this module with its values, so that these lists load without the rest of
// faker. See `inlineWords` in build/plugins.ts.
import { faker } from '@faker-js/faker/locale/en'

const { animal, commerce, company, location, person, phone_number: phone } = faker.definitions

export const FIRST_NAMES = person.first_name as Record<'generic' | 'female' | 'male', string[]>
export const LAST_NAME_PATTERNS = person.last_name_pattern.generic ?? []

/** Each list under the name by which faker's patterns refer to it. */
export const WORDS = {
  'animal.pet_name': animal.pet_name,
  'commerce.department': commerce.department,
  'commerce.product': commerce.product_name.product,
  'commerce.productAdjective': commerce.product_name.adjective,
  'commerce.productMaterial': commerce.product_name.material,
  'commerce.productName': commerce.product_name.pattern,
  'company.buzz_adjective': company.buzz_adjective,
  'company.buzz_noun': company.buzz_noun,
  'company.buzz_verb': company.buzz_verb,
  'company.legal_entity_type': company.legal_entity_type as string[],
  'company.name': company.name_pattern,
  'location.building_number': location.building_number,
  'location.city': location.city_pattern,
  'location.city_name': location.city_name,
  'location.city_prefix': location.city_prefix,
  'location.city_suffix': location.city_suffix,
  'location.postcode': location.postcode as string[],
  'location.secondary_address': location.secondary_address,
  'location.state': location.state,
  'location.state_abbr': location.state_abbr,
  'location.street': location.street_pattern,
  'location.street_address': [location.street_address.normal],
  'location.street_name': location.street_name,
  'location.street_suffix': location.street_suffix,
  'person.jobArea': person.job_area,
  'person.jobDescriptor': person.job_descriptor,
  'person.jobTitle': person.job_title_pattern,
  'person.jobType': person.job_type,
  'person.last_name.generic': person.last_name.generic ?? [],
  'phone.international': phone.format.international ?? [],
  'phone.national': phone.format.national ?? [],
}
