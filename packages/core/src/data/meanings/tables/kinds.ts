import { between, type Maker, oneOf, wordOf } from '../maker.ts'
import type { Meaning } from '../meaning.ts'
import { handle, topic } from './standards.ts'

const TYPE = 'type, kind, sub-type, sub-kind'

/** Keys that people choose and type, unlike the key to an API. */
const NAMED_BY_KEY = [
  'role, rule, flag, feature, project, environment, config',
  'translation, template, field, column, group',
].join()

const extension = wordOf('pdf png csv')
const size = between(10, 900)

/** Names such as `type`, `size` and `key`, whose values depend on the thing that has them. */
export const KINDS: Meaning<Maker>[] = [
  { about: 'street', name: TYPE, example: 'street.type', value: wordOf('Street Road Avenue') },
  {
    about: 'grant',
    name: TYPE,
    example: 'grant.type',
    value: wordOf('authorization_code refresh_token client_credentials'),
  },
  {
    ending: '{data, value, field, column} type',
    example: 'dataType',
    value: wordOf('string integer boolean'),
  },
  { ending: 'file type, file extension', example: 'fileType', value: extension },
  {
    of: '*{file, document, attachment}',
    name: 'extension',
    example: 'file.extension',
    value: extension,
  },
  {
    ending: '{event, action, change, operation} type',
    example: 'eventType',
    value: wordOf('created updated deleted'),
  },
  { about: 'geo, geometry', name: TYPE, example: 'geometry.type', value: wordOf('Point') },
  { about: 'device', name: TYPE, example: 'device.type', value: wordOf('mobile desktop tablet') },
  { ending: 'browser-type', example: 'browserType', value: wordOf('Chrome Firefox Safari') },
  {
    about: '{phone, address, email, contact}( number)',
    name: TYPE,
    example: 'phone.type',
    value: wordOf('home work other'),
  },
  {
    about: 'transaction, txn',
    name: TYPE,
    example: 'transaction.type',
    value: wordOf('payment refund transfer'),
  },
  {
    about: 'doc, document',
    name: TYPE,
    example: 'document.type',
    value: wordOf('invoice contract receipt'),
  },
  { about: 'discount', name: TYPE, example: 'discount.type', value: wordOf('percentage fixed') },
  { about: 'fuel', name: TYPE, example: 'fuelType', value: wordOf('petrol diesel electric') },
  {
    about: 'link, payload',
    name: TYPE,
    example: 'link.type',
    value: wordOf('application/json text/html'),
  },
  {
    ending: '{resource, object, entity} type',
    example: 'resourceType',
    value: wordOf('user project order'),
  },
  // It names the class that `commentable_id` points at. A `tableType` is too short to be one.
  { ending: '????*able type', example: 'commentable_type', value: wordOf('User Project Order') },
  {
    ending: '{event, log, error} category',
    example: 'eventCategory',
    value: wordOf('access change deletion'),
  },
  {
    ending: '{auth, authentication, login} method',
    example: 'authMethod',
    value: wordOf('password token oauth2'),
  },
  {
    ending: '{shipping, dispatch} method',
    example: 'shippingMethod',
    value: oneOf('Ground', 'Express', 'Next day'),
  },
  {
    about: 'auth, oauth, identity, sso, login, social, calendar, integration',
    name: 'provider',
    example: 'auth.provider',
    value: wordOf('google github microsoft'),
  },
  {
    ending: '{storage, network, log, volume, db, database} driver',
    example: 'storageDriver',
    value: wordOf('local default'),
  },
  {
    ending: '{cloud, bucket, storage, provider} region',
    example: 'cloudRegion',
    value: wordOf('us-east-1 eu-west-1 ap-south-1'),
  },
  {
    about: '{vehicle, car, pet, animal, eye, hair}( *)',
    name: 'color, colour',
    example: 'car.color',
    value: wordOf('Blue Black Brown Green Grey'),
  },
  {
    about: 'product, variant, sku, shirt, clothing',
    name: 'size',
    example: 'product.size',
    value: wordOf('S M L XL'),
  },
  {
    of: 'file, image, video, upload, attachment, archive, disk',
    name: 'size',
    example: 'file.size',
    value: size,
  },
  {
    ending: '{file, page, total, max, disk, batch, buffer, chunk, mp 4} size',
    example: 'fileSize',
    value: size,
  },
  {
    about: 'header',
    name: 'key, name',
    example: 'header.key',
    value: wordOf('Accept Content-Type Cache-Control'),
  },
  {
    of: '*{meta-data, tag, label, setting, property, attribute}',
    name: 'key',
    example: 'tag.key',
    value: topic,
  },
  { about: NAMED_BY_KEY, name: 'key', example: 'project.key', value: handle },
]
