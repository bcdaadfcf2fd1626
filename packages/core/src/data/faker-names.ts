/** Modules that faker has renamed. */
const MODULES: Record<string, string> = { name: 'person', address: 'location' }

/** Generators that faker has moved or renamed, as existing specs still call them. */
const GENERATORS: Record<string, string> = {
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

/** Today's name and arguments for a call that may use faker's old ones. */
export function modernise(written: string, args: unknown[]): { name: string; args: unknown[] } {
  const moved = written.replace(/^(name|address)(?=\.)/, (module) => MODULES[module] ?? module)
  const name = Object.hasOwn(GENERATORS, moved) ? (GENERATORS[moved] ?? moved) : moved
  const [first, second, third] = args
  if (moved === 'location.stateAbbr') return { name, args: [{ abbreviated: true }] }
  if (moved === 'datatype.array') return { name, args: [[...'abcdefghij'], first ?? 10] }
  if (moved === 'datatype.json')
    return { name: 'helpers.replaceSymbols', args: ['{"id":"####","code":"???"}'] }
  if (moved === 'datatype.string') return { name, args: [first ?? 10] }
  if (moved !== name && name.startsWith('number.') && name !== 'number.bigInt') {
    const given: { min?: number; precision?: number } =
      typeof first === 'object' && first ? first : {}
    const bounds = { max: typeof first === 'number' ? first : (given.min ?? 0) + 99_999, ...given }
    const step = given.precision ?? (name === 'number.float' ? 0.01 : 1)
    return { name: step < 1 ? 'number.float' : name, args: [{ ...bounds, multipleOf: step }] }
  }
  // These took positional arguments.
  if (typeof first === 'number' && /^(finance\.amount|commerce\.price)$/.test(name))
    return { name, args: [{ min: first, max: second, dec: third }] }
  if (typeof first === 'number' && /^date\.(past|future)$/.test(name))
    return { name, args: [{ years: first }] }
  if (typeof first === 'number' && /^date\.(recent|soon)$/.test(name))
    return { name, args: [{ days: first }] }
  if (typeof first === 'string' && name === 'date.between')
    return { name, args: [{ from: first, to: second }] }
  return { name, args }
}
