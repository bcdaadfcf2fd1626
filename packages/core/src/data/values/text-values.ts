import type { Faker } from '@faker-js/faker'
import { capitalise, singular, wordsOf } from '../../json/names.ts'
import { perText } from '../../runtime/cache.ts'
import { hash, Random } from '../engine/random.ts'
import type { Place, Run } from '../engine/run.ts'
import type { CommonFaker } from '../faker/common-faker.ts'
import { avatarUrl, landscapeUrl } from './placeholder-images.ts'

export const HEX = '0123456789abcdef'
export const DIGITS = '0123456789'
/** Without `l`, `I` and `O`, which look like digits. */
export const ALPHANUMERIC = 'abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ0123456789'

const COUNTRIES: [name: string, alpha2: string, alpha3: string][] = [
  ['United States', 'US', 'USA'],
  ['United Kingdom', 'GB', 'GBR'],
  ['Germany', 'DE', 'DEU'],
  ['France', 'FR', 'FRA'],
  ['Canada', 'CA', 'CAN'],
  ['Australia', 'AU', 'AUS'],
  ['Japan', 'JP', 'JPN'],
  ['Brazil', 'BR', 'BRA'],
  ['Netherlands', 'NL', 'NLD'],
  ['Sweden', 'SE', 'SWE'],
  ['Spain', 'ES', 'ESP'],
  ['India', 'IN', 'IND'],
]
const TOPICS = [
  'onboarding',
  'billing',
  'design',
  'mobile',
  'search',
  'reporting',
  'security',
  'support',
  'launch',
  'research',
]
const LABEL_NOUNS = [
  'overview',
  'plan',
  'review',
  'pilot',
  'workspace',
  'essentials',
  'update',
  'toolkit',
]
/** `#` is replaced by a topic. */
const SENTENCES = [
  'Covers the main points of the # work and what comes next.',
  'Shared with the # team for a last review.',
  'A short summary of this quarter’s # results.',
  'Updated after feedback from the # meeting.',
  'Everything needed to get started with #.',
  'Keeps # simple, with fewer steps than before.',
  'Follows up on last week’s questions about #.',
  'Ready to go once # signs off.',
]

/** The start of a name that says whose value it is, as in `billingEmail`. */
const ROLE_PREFIX = /^(billing|shipping|owner|author|sender|recipient|contact|manager|from|to|cc)/i
const EMAIL_DOMAIN = '@example.com'
const ORIGIN = 'https://example.com'
const MAX_EMAIL_NAME_LENGTH = 60
const MAX_URL_NOUN_LENGTH = 30
const LONG_PROSE_SENTENCES = 12
/** The `maxLength` that each kind of text needs. With less, a shorter form is used. */
const LENGTH_NEEDED = { countryName: 14, urlWithNoun: 60, dataUrl: 480 }

/** Lower-case words without accents, joined by hyphens. */
export const slugify = (text: string): string =>
  wordsOf(text.normalize('NFD').replace(/[\u0300-\u036f']/g, '')).replaceAll(' ', '-')

function folderUrl(noun: string): string | undefined {
  const slug = slugify(noun).slice(0, MAX_URL_NOUN_LENGTH)
  return slug ? `${ORIGIN}/${slug}/` : undefined
}

const folderForName = perText((name) => folderUrl(name.replace(/_?(ur[li]|href|link)s?$/i, '')))
const folderForSubject = perText((subject) => folderUrl(singular(subject)))

/** Believable text for one place. Related values of an object, such as name and email, match. */
export class TextValues {
  readonly random: Random
  readonly place: Place
  /** The most characters that the schema allows. */
  readonly maxLength: number
  private readonly run: Run
  /** Whether the schema may reject a `data:` URL. */
  private readonly needsHttpUrl: boolean

  constructor(run: Run, place: Place, maxLength: number, needsHttpUrl: boolean) {
    this.run = run
    this.place = place
    this.maxLength = maxLength
    this.needsHttpUrl = needsHttpUrl
    this.random = new Random(place.seed)
  }

  get faker(): CommonFaker {
    return this.run.faker(this.place.seed)
  }

  /** Reading this loads faker's code, but not its words. */
  get baseFaker(): Faker {
    return this.run.baseFaker(this.place.seed)
  }

  /** Reading this loads all of faker. */
  get wholeFaker(): Faker {
    return this.run.wholeFaker(this.place.seed)
  }

  get isLong(): boolean {
    return this.run.settings.size === 'maximal'
  }

  /** A seed that properties with one role share: `billingName` and `billingEmail`, not `name`. */
  private sharedSeed(purpose: string): number {
    const role = ROLE_PREFIX.exec(this.place.name)?.[0] ?? ''
    return hash(this.place.sharedSeed, purpose + role.toLowerCase())
  }

  private sharedFaker(purpose: string): CommonFaker {
    return this.run.faker(this.sharedSeed(purpose))
  }

  /** Where to start in a word list, so that the items of a list get different words. */
  private get wordIndex(): number {
    return this.place.listSeed + this.place.index * 3
  }

  get firstName(): string {
    return this.sharedFaker('first').person.firstName()
  }

  get lastName(): string {
    const name = this.sharedFaker('last').person.lastName()
    return this.isLong ? `${name}-${this.sharedFaker('other').person.lastName()}` : name
  }

  get fullName(): string {
    return `${this.firstName} ${this.lastName}`
  }

  get username(): string {
    const name = slugify(this.fullName).replaceAll('-', '.')
    return name.length > 2 ? name : `user${this.sharedSeed('user') % 10_000}`
  }

  get email(): string {
    const available = Math.max(1, this.maxLength - EMAIL_DOMAIN.length)
    const name = this.username.slice(0, Math.min(MAX_EMAIL_NAME_LENGTH, available))
    return name.replace(/\.$/, '') + EMAIL_DOMAIN
  }

  private get countryNames(): (typeof COUNTRIES)[number] {
    // faker's English streets, states and postal codes are American.
    const isAmerican = /address/i.test(this.place.subject) && !this.run.settings.locale
    const countries = isAmerican ? COUNTRIES.slice(0, 1) : COUNTRIES
    return new Random(this.sharedSeed('country')).pick(countries)
  }

  countryCode(length: 2 | 3): string {
    const [, alpha2, alpha3] = this.countryNames
    return length === 2 ? alpha2 : alpha3
  }

  get country(): string {
    const { maxLength, place } = this
    const [name, alpha2, alpha3] = this.countryNames
    if (maxLength === 3 || place.name.includes('3')) return alpha3
    if (maxLength < LENGTH_NEEDED.countryName || /code|iso|2/i.test(place.name)) return alpha2
    if (!this.run.settings.locale) return name
    return this.run.wholeFaker(this.sharedSeed('country')).location.country()
  }

  /** Not random, so that all amounts in a body have the same currency. */
  get currency(): string {
    return this.run.settings.locale ? 'EUR' : 'USD'
  }

  get product(): string {
    return this.sharedFaker('product').commerce.productName()
  }

  get topic(): string {
    return TOPICS[this.wordIndex % TOPICS.length] ?? ''
  }

  get title(): string {
    const { company } = this.sharedFaker('title')
    const phrases = Array.from({ length: this.isLong ? 3 : 1 }, () => company.buzzPhrase())
    return capitalise(phrases.join(' and '))
  }

  /** A name with a long subtitle, where long text is asked for. */
  lengthen(name: string): string {
    return this.isLong ? `${name}: ${this.title}` : name
  }

  /** A short name for a thing of any kind. */
  get label(): string {
    return this.isLong ? this.title : `${capitalise(this.topic)} ${this.random.pick(LABEL_NOUNS)}`
  }

  prose(sentences: number): string {
    const count = this.isLong ? LONG_PROSE_SENTENCES : sentences
    if (this.run.settings.locale) return this.wholeFaker.lorem.sentences(count)
    const start = this.wordIndex
    return Array.from({ length: count }, (_, index) =>
      SENTENCES[(start + index) % SENTENCES.length]?.replace('#', this.random.pick(TOPICS)),
    ).join(' ')
  }

  get uuid(): string {
    const hex = (length: number): string => this.random.chars(HEX, length)
    return `${hex(8)}-${hex(4)}-4${hex(3)}-${this.random.pick('89ab')}${hex(3)}-${hex(12)}`
  }

  /** On a reserved host, so that following the URL reaches no real service. */
  get url(): string {
    const { maxLength, place, random } = this
    if (maxLength < LENGTH_NEEDED.urlWithNoun) {
      return `${ORIGIN}/${random.int(1, 999)}`.slice(0, Math.max(ORIGIN.length, maxLength))
    }
    const folder = folderForName(place.name) ?? folderForSubject(place.subject) ?? `${ORIGIN}/page/`
    return folder + random.int(1000, 9999)
  }

  /** A `data:` URL if the schema allows one, because that shows without a network. */
  image(isAvatar: boolean): string {
    if (this.needsHttpUrl || this.maxLength < LENGTH_NEEDED.dataUrl) {
      return `${ORIGIN}/${this.random.int(100, 999)}.png`
    }
    const hue = this.sharedSeed('hue') % 360
    if (!isAvatar) return landscapeUrl(hue)
    const initials = [...this.firstName][0] + ([...this.lastName][0] ?? '')
    return avatarUrl(hue, initials)
  }
}
