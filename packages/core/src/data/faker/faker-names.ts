import { asString, getOwn } from '../../json/values.ts'

/** Generators that faker has moved or renamed, as existing specs still call them. */
const RENAMED_GENERATORS: Record<string, string> = {
  'datatype.bigInt': 'number.bigInt',
  'datatype.datetime': 'date.anytime',
  'datatype.float': 'number.float',
  'datatype.hexadecimal': 'string.hexadecimal',
  'datatype.hexaDecimal': 'string.hexadecimal',
  'datatype.number': 'number.int',
  'datatype.string': 'string.alphanumeric',
  'datatype.uuid': 'string.uuid',
  'datatype.array': 'helpers.uniqueArray',
  'random.alpha': 'string.alpha',
  'random.alphaNumeric': 'string.alphanumeric',
  'random.arrayElement': 'helpers.arrayElement',
  'random.arrayElements': 'helpers.arrayElements',
  'random.boolean': 'datatype.boolean',
  'random.float': 'number.float',
  'random.hexaDecimal': 'string.hexadecimal',
  'random.image': 'image.url',
  'random.locale': 'location.countryCode',
  'random.number': 'number.int',
  'random.numeric': 'string.numeric',
  'random.objectElement': 'helpers.objectValue',
  'random.uuid': 'string.uuid',
  'random.word': 'word.sample',
  'random.words': 'word.words',
  'commerce.color': 'color.human',
  'company.bs': 'company.buzzPhrase',
  'company.bsAdjective': 'company.buzzAdjective',
  'company.bsBuzz': 'company.buzzVerb',
  'company.bsNoun': 'company.buzzNoun',
  'company.companyName': 'company.name',
  'finance.account': 'finance.accountNumber',
  'helpers.randomize': 'helpers.arrayElement',
  'image.imageUrl': 'image.url',
  'image.image': 'image.url',
  'internet.avatar': 'image.avatar',
  'internet.color': 'color.rgb',
  'internet.userName': 'internet.username',
  'location.cityName': 'location.city',
  'location.stateAbbr': 'location.state',
  'location.streetName': 'location.street',
  'location.zipCodeByState': 'location.zipCode',
  'person.findName': 'person.fullName',
  'person.title': 'person.jobTitle',
  'phone.phoneNumber': 'phone.number',
  'phone.phoneNumberFormat': 'phone.number',
}

/** The defaults of faker's old generators. */
const OLD_NUMBER_RANGE = 99_999
const OLD_FLOAT_PRECISION = 0.01
const OLD_LENGTH = 10

interface FakerCall {
  name: string
  args: unknown[]
}

/** The old number generators took a maximum, or options with `precision` for `multipleOf`. */
function moderniseNumberCall(name: string, argument: unknown): FakerCall {
  const options: { min?: number; precision?: number } =
    typeof argument === 'object' && argument ? argument : {}
  const max = typeof argument === 'number' ? argument : (options.min ?? 0) + OLD_NUMBER_RANGE
  const defaultStep = name === 'number.float' ? OLD_FLOAT_PRECISION : 1
  const multipleOf = options.precision ?? defaultStep
  return { name: multipleOf < 1 ? 'number.float' : name, args: [{ max, ...options, multipleOf }] }
}

/** Turns positional arguments into the options object that these generators take now. */
function moderniseArguments(name: string, args: unknown[]): unknown[] {
  const [first, second, third] = args
  if (typeof first === 'string' && name === 'date.between') return [{ from: first, to: second }]
  if (typeof first !== 'number') return args
  if (name === 'finance.amount' || name === 'commerce.price') {
    return [{ min: first, max: second, dec: third }]
  }
  if (name === 'date.past' || name === 'date.future') return [{ years: first }]
  if (name === 'date.recent' || name === 'date.soon') return [{ days: first }]
  return args
}

/** The current name and arguments for a call that may be written for an older faker. */
export function modernise(written: string, args: unknown[]): FakerCall {
  // faker has renamed two whole modules.
  const oldName = written.replace(/^name\./, 'person.').replace(/^address\./, 'location.')
  const name = asString(getOwn(RENAMED_GENERATORS, oldName)) ?? oldName
  const [first] = args
  switch (oldName) {
    case 'location.stateAbbr':
      return { name, args: [{ abbreviated: true }] }
    case 'datatype.array':
      return { name, args: [[...'abcdefghij'], first ?? OLD_LENGTH] }
    case 'datatype.json':
      return { name: 'helpers.replaceSymbols', args: ['{"id":"####","code":"???"}'] }
    case 'datatype.string':
      return { name, args: [first ?? OLD_LENGTH] }
  }
  const isOldNumberCall = name !== oldName && (name === 'number.int' || name === 'number.float')
  if (isOldNumberCall) return moderniseNumberCall(name, first)
  return { name, args: moderniseArguments(name, args) }
}
