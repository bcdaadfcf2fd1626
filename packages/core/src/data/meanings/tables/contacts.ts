import { type Maker, oneOf } from '../maker.ts'
import type { Meaning } from '../meaning.ts'
import {
  apartment,
  city,
  company,
  email,
  fullName,
  ipv4,
  jobTitle,
  street,
  url,
  username,
} from './standards.ts'

const IMAGE = 'image, img, photo, picture, thumbnail, thumb, logo, icon, banner, cover, poster'
const PERSON = [
  'user, person, customer, author, owner, member, employee, contact, profile, account holder',
  'cardholder, student, teacher, patient, admin, driver, guest, assignee, creator, sender',
  'recipient, manager, reviewer, actor, player, staff, buyer, payer, payee, billing',
  'billing detail, shipping',
].join()
const COMPANY = [
  'company, organization, organisation, business, vendor, supplier, merchant, brand',
  'manufacturer, publisher, employer, store, shop, bank, carrier, seller, tenant, provider',
].join()
const OWN_NAME = 'name, display name, full name'
/** A word without digits may follow the kind of a subject, as in `UserInfo`. */
const ANY_NOUN = '( [a-z]+)'

const image: Maker = (v) => v.image(false)
const firstName: Maker = (v) => v.firstName
const lastName: Maker = (v) => v.lastName
const fileName: Maker = (v) =>
  `${v.topic}-${v.random.int(1, 99)}.${v.random.pick(['pdf', 'png', 'csv'])}`
const country: Maker = (v) => v.country
const state: Maker = (v) => v.faker.location.state({ abbreviated: v.maxLength < 14 })
const cardBrand = oneOf('visa', 'mastercard', 'amex')

/** People, companies, and where to find them. */
export const CONTACTS: Meaning<Maker>[] = [
  { ending: '*e-mail(s), *e-mail address(es)', example: 'email', value: email },
  {
    ending: '{avatar, gravatar, profile {image, picture, photo, pic}}(-{url, uri, src, link})',
    example: 'avatar',
    value: (v) => v.image(true),
  },
  { ending: `{${IMAGE}}(s)(-{url, uri, src, link, href}(s))`, example: 'logoUrl', value: image },
  {
    of: '*{image, photo, picture, thumbnail, avatar}',
    name: 'url, src',
    example: 'image.url',
    value: image,
  },
  {
    ending: '{website, homepage, blog}( url)',
    example: 'website',
    value: (v) => `https://${v.topic}.example.com`,
  },
  { ending: '{*url, *uri, *href, *endpoint, link}(s)', example: 'url', value: url },
  {
    ending: '*{first, given, middle}-name, *forename, fname',
    example: 'firstName',
    value: firstName,
  },
  { of: '*name', name: 'first, given', example: 'name.first', value: firstName },
  { ending: '*{last, family}-name, *surname, lname', example: 'surname', value: lastName },
  { of: '*name', name: 'last, family', example: 'name.last', value: lastName },
  { name: 'login', ending: '{user, nick, screen}-name, handle', example: 'login', value: username },
  { ending: 'file-name', example: 'filename', value: fileName },
  { of: '*{file, attachment, document}', name: 'name', example: 'file.name', value: fileName },
  {
    ending: 'country(-{code, name, iso})( [0-9]), nationality',
    example: 'country',
    value: country,
  },
  { of: '*country', name: 'name, code', example: 'country.name', value: country },
  { ending: '{city, town, locality}( name)', example: 'city', value: city },
  { of: '*city', name: 'name', example: 'city.name', value: city },
  { of: '*address, *location', name: 'state, region', example: 'address.state', value: state },
  { ending: 'province, county, state code', example: 'province', value: state },
  {
    ending: 'zip, {zip, postal, post}-code',
    example: 'zip',
    value: (v) => v.faker.location.zipCode(),
  },
  { ending: 'ip, ip-address, ipv 4', example: 'ip', value: ipv4 },
  { ending: 'mac, mac address', example: 'mac', value: (v) => v.baseFaker.internet.mac() },
  { ending: 'line 2, address 2, street 2', example: 'line2', value: apartment },
  { ending: 'street( 1), street name, address( 1), line 1', example: 'street', value: street },
  {
    ending: '{*phone, *mobile, tel, fax, cell}(-{number, no})(s)',
    example: 'phone',
    value: (v) => v.faker.phone.number({ style: v.maxLength < 18 ? 'international' : 'national' }),
  },
  { ending: 'job-title, occupation, profession', example: 'occupation', value: jobTitle },
  { of: '*employee, *job', name: 'title, position', example: 'job.title', value: jobTitle },
  { of: '*card', name: 'brand, network, type', example: 'card.brand', value: cardBrand },
  { name: 'card {brand, network, type}', example: 'cardBrand', value: cardBrand },
  { of: `{*{${PERSON}}, me}${ANY_NOUN}`, name: OWN_NAME, example: 'user.name', value: fullName },
  { ending: `{${PERSON}, me}(-name)`, example: 'author', value: fullName },
  { name: 'full-name, display-name', example: 'fullName', value: fullName },
  { name: 'created by, updated by, modified by', example: 'createdBy', value: fullName },
  { of: `{*{${COMPANY}}, org}${ANY_NOUN}`, name: OWN_NAME, example: 'shop.name', value: company },
  { ending: `{${COMPANY}, org}(-name)`, example: 'vendor', value: company },
]
