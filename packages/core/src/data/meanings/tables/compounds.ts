import { slugify } from '../../values/text-values.ts'
import { between, digits, letters, type Maker, wordOf } from '../maker.ts'
import type { Meaning } from '../meaning.ts'
import {
  airport,
  city,
  countryCode,
  currency,
  e164,
  fullName,
  handle,
  httpStatus,
  ipv4,
  ipv6,
  stateCode,
  street,
  token,
  username,
} from './standards.ts'

const fileName =
  (extension: string): Maker =>
  (v) =>
    `${slugify(v.label)}.${extension}`

const errorCode = wordOf('invalid_request invalid_parameter missing_field')

/** Things whose names cannot contain spaces. */
const MACHINES = [
  'bucket, container, queue, cluster, database, namespace',
  'repo, repository, branch, package, plugin',
].join()

/** Names that hold the status of the response, as text or as a number. */
export const HTTP_STATUS = {
  name: '(response )status code, response code',
  ending: 'http status, http code, http status code',
}

/**
 * Names of two parts whose last word alone would mislead: a `stateCode` is no coupon, and a
 * `serverAddress` no street. The first part may be the subject.
 */
export const COMPOUNDS: Meaning<Maker>[] = [
  // Files
  {
    about: '{image, img, photo, picture, thumbnail, avatar, logo, icon, screenshot}( *)',
    name: 'file, file-name',
    example: 'photoFile',
    value: fileName('png'),
  },
  {
    about: '{video, movie}( *)',
    name: 'file, file-name',
    example: 'video.file',
    value: fileName('mp4'),
  },
  {
    about: '{audio, sound, recording}( *)',
    name: 'file, file-name',
    example: 'audio.file',
    value: fileName('mp3'),
  },

  // Addresses that are no street
  { ending: 'ipv 6, ipv 6-{address, gateway}', example: 'ipv6', value: ipv6 },
  {
    ending: '{ipv 4, server, smtp, proxy, host, remote, local, bind, listen, gateway}-address',
    example: 'serverAddress',
    value: ipv4,
  },
  {
    within: 'ip, network, interface, dns, dhcp',
    name: 'address',
    example: 'network.address',
    value: ipv4,
  },
  {
    ending: '{wallet, contract} address',
    example: 'walletAddress',
    value: (v) => v.baseFaker.finance.ethereumAddress(),
  },

  // Codes and statuses
  {
    ending: '{state, province, subdivision} {code, abbr*}',
    example: 'stateCode',
    value: stateCode,
  },
  { ending: '{iata, airport, city} code, iata, airport', example: 'iata', value: airport },
  { ending: '{region, county, continent} code', example: 'regionCode', value: letters(2) },
  { of: '*country( *)', ending: '*alpha 2', example: 'country.alpha2', value: countryCode },
  {
    of: '*country( *)',
    ending: '*alpha 3',
    example: 'country.alpha3',
    value: (v) => v.countryCode(3),
  },
  { of: '*currency( *)', ending: '*alpha 3', example: 'currency.alpha3', value: currency },
  {
    within: '*{error, problem, fault, exception}*',
    name: 'status',
    example: 'error.status',
    value: httpStatus,
  },
  {
    of: '*problem( *)',
    name: 'type',
    example: 'problem.type',
    value: (v) => `https://example.com/problems/${errorCode(v)}`,
  },
  {
    ending: '{dial*, calling, phone} {code, prefix}, country prefix',
    example: 'dialCode',
    value: wordOf('+1 +44 +49'),
  },
  { ...HTTP_STATUS, example: 'statusCode', value: httpStatus },
  {
    of: '{*error, *problem, *fault, *exception, *failure, [4-5][0-9][0-9]}( *)',
    name: 'code, type',
    example: 'error.code',
    value: errorCode,
  },
  { ending: '{error, failure} {code, type}', example: 'errorCode', value: errorCode },
  { of: '*language, *locale', name: 'code', example: 'locale.code', value: wordOf('en de fr es') },
  { of: '*currency', name: 'code', example: 'currency.code', value: currency },
  {
    ending: '{verification, confirmation, otp, sms, pin} code',
    example: 'otpCode',
    value: digits(6),
  },

  // Numbers that are small
  {
    ending: '{street, house, building, unit, apartment, floor, room, seat} {number, no}',
    example: 'houseNumber',
    value: between(1, 120),
  },
  {
    ending: '{page, line, version, sequence, revision} {number, no}',
    example: 'lineNumber',
    value: between(1, 9),
  },

  // Names that are no label, and others
  {
    ending: '{home, work, billing, shipping, mailing, address} state',
    example: 'billingState',
    value: (v) => v.faker.location.state(),
  },
  {
    of: '*{carrier, account, card, device, server, source, plan, price}',
    name: 'nick-name',
    example: 'card.nickname',
    value: (v) => v.label,
  },
  {
    ending: 'e-mail signature',
    example: 'emailSignature',
    value: (v) => `Kind regards, ${v.fullName}`,
  },
  {
    ending: '{culture, locale} {name, code}',
    example: 'localeName',
    value: wordOf('en-US en-GB de-DE'),
  },
  {
    ending: '{reason, result, rejection} code',
    example: 'reasonCode',
    value: wordOf('EXPIRED DUPLICATE OTHER'),
  },
  {
    ending: '{facebook, twitter, instagram, linked-in, git-hub}-{page, user, company}(-name)',
    example: 'facebookPage',
    value: username,
  },
  { ending: '* profile name', example: 'instanceProfileName', value: handle },
  { of: '*profile', name: 'name', example: 'profile.name', value: fullName },
  {
    ending: 'login name, {db, database, ssh, ftp, smtp, proxy} user',
    example: 'dbUser',
    value: username,
  },
  { about: MACHINES, name: 'name', example: 'bucket.name', value: handle },
  {
    about: 'secret, variable',
    name: 'name',
    example: 'secret.name',
    value: (v) => `${v.topic.toUpperCase()}_TOKEN`,
  },
  { within: '*sms, *call', name: 'from, to, destination', example: 'call.from', value: e164 },
  {
    ending: 'ssh key, ssh public key',
    example: 'sshKey',
    value: (v) => `ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI${token(v)}`,
  },
  { ending: 'vat-{number, no, id}', example: 'vatNumber', value: (v) => `DE${digits(9)(v)}` },
  { ending: '{merchant category, mcc} code', example: 'mccCode', value: wordOf('5411 5812 4121') },
  { of: '*address', name: 'first line', example: 'address.firstLine', value: street },
  {
    ending: '{organizational, organisational, org, business} unit',
    example: 'orgUnit',
    value: wordOf('Design Engineering Support'),
  },
  { ending: 'iban number, iban no', example: 'ibanNo', value: (v) => v.baseFaker.finance.iban() },
  {
    about: 'vehicle, car',
    name: '{registration, plate} {number, no}',
    example: 'car.plateNumber',
    value: (v) => v.baseFaker.vehicle.vrm(),
  },
  { ending: 'administrative area( level 1)', example: 'administrativeArea', value: stateCode },
  {
    ending: '{administrative, locality} area level [0-9]',
    example: 'administrativeAreaLevel2',
    value: city,
  },
  { ending: 'birth day, birthday day, day of month', example: 'birthDay', value: between(1, 28) },
  {
    ending: '{field, column, property, attribute, parameter} name',
    example: 'fieldName',
    value: wordOf('name email status'),
  },
]
