import { selectDateNames } from '../../conventions/dates.ts'
import { isIdName, singular, wordsOf } from '../../json/names.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Place } from '../engine/run.ts'
import { type DescribedText, describedText, type Notation } from './described-text.ts'
import { describedShape } from './description.ts'
import { either } from './either.ts'
import { firstOf, type Maker } from './maker.ts'
import { createLookup, MAX_NAME_LENGTH, type Meaning } from './meaning.ts'
import { namesResource } from './references.ts'
import {
  findClearMeaning,
  findConventionalMeaning,
  findMeaning,
  findSpecificMeaning,
  findVagueMeaning,
} from './string-meanings.ts'
import { meaningBySiblings } from './string-siblings.ts'
import { alphanumeric, stateCode, url, uuid } from './tables/standards.ts'

/** How far a description may overrule a name that the tables know. Other names are final. */
export const OPEN_TO_DESCRIPTION: Meaning<Notation | 'any' | 'none'>[] = [
  // The description may choose among the notations of one kind of value.
  {
    ending: 'country, nationality, country code, country iso',
    example: 'country',
    value: 'country',
  },
  { of: '*address, *location', name: 'state, region', example: 'address.state', value: 'state' },
  { ending: 'province, state code', example: 'province', value: 'state' },
  { ending: '{*phone, *mobile, fax}(-number)', example: 'phone', value: 'phone' },
  { ending: 'address', example: 'address', value: 'address' },
  // These are exceptions to `number` and `code` below.
  { about: '*card', name: 'number', example: 'card.number', value: 'none' },
  { ending: '{postal, post, zip, currency, language} code', example: 'zipCode', value: 'none' },
  // The description may say anything.
  { ending: 'status, state, role(s), permission(s), scope(s)', example: 'status', value: 'any' },
  { ending: 'priority, severity, level, size, type, kind, tier', example: 'type', value: 'any' },
  { ending: 'plan, mode, unit, location, destination, origin', example: 'mode', value: 'any' },
  { ending: 'region, code, ref, reference, reason, user, key', example: 'code', value: 'any' },
  { ending: 'tag, category, provider, carrier, profile', example: 'tag', value: 'any' },
  { ending: 'payment method, gender, day, extension', example: 'gender', value: 'any' },
  { name: 'owner, author, creator, customer, number', example: 'owner', value: 'any' },
  { name: 'organization, organisation, company', example: 'company', value: 'any' },
  // It may give a date's layout. This is last, as a `day` or a `dateType` may be no date at all.
  {
    ...selectDateNames(({ text }) => text === 'day' || text === 'time'),
    example: 'date',
    value: 'time',
  },
]
const findNotation = createLookup(OPEN_TO_DESCRIPTION)

const CODE_NAME = /(code|ref|reference|number|key)$/i
/** Words that are often written without a break before them, as in `batchid`. */
const JOINED_WORD =
  /(?<=[a-z]{2})(id|type|name|code|url|date|time|hash|currency|number|count|key|status|reason)$/
/** English words whose end only looks like one of those. */
const WHOLE_WORD = either(
  /(pa|val|[^h]o|gr|br|flu|liqu|sol|rap|dro)id$/,
  /(account|(up|vali|candi|man)date|(life|run|up|down)time)$/,
)
/** Last words that qualify a name, and do not change its kind. */
const QUALIFIER =
  / (\d+|utc|gmt|local|iso|short|long|full|raw|formatted|str|string|list|value|added)$/
const PREPOSITION = /^(.+?) (with|without|per|incl|excl|including|excluding) /

/** Tries the name in the singular, without a qualifier, and with a joined word split off. */
function inferFromVariants({ subject, name }: Place): Maker | undefined {
  const words = wordsOf(name.slice(-MAX_NAME_LENGTH))
  const variants = [singular(words.replace(/ i ds$/, ' id')), words.replace(QUALIFIER, '')]
  // Capitals hide where the words of `AIRIDs` end.
  if (/[A-Z]IDs?$/.test(name)) variants.push('id')
  if (!WHOLE_WORD.test(words)) variants.push(words.replace(JOINED_WORD, ' $1'))
  return variants
    .filter((variant) => variant !== words)
    .map((variant) => findMeaning(subject, variant))
    .find(Boolean)
}

/** What a description says outright. Quoted names of properties are references, and not values. */
function findStatedMaker(described: DescribedText, { name, owner }: Place): Maker | undefined {
  const { byKind } = described
  // Samples beside "The URL of…" are parts of the URL, or something else altogether.
  if (byKind === url) return url
  const { values } = described
  const isReference =
    values.length === 1 && (values[0] === name || owner?.declares(values[0] ?? ''))
  return values.length > 0 && !isReference ? firstOf(values) : (described.byFormat ?? byKind)
}

/** A description may spell a name out, as "payment method" does for `method`. */
function inferFromLongerName({ subject, name }: Place, noun: string): Maker | undefined {
  const isLonger =
    noun.endsWith(` ${name.toLowerCase()}`) || /^(description|text|message)$/.test(noun)
  return isLonger ? findMeaning(subject, noun) : undefined
}

/** What a description says of a name that could mean many things, such as `code` or `state`. */
function inferFromDescription(place: Place, described: DescribedText): Maker | undefined {
  const stated = findStatedMaker(described, place)
  // A code is an alphanumeric identifier already.
  const isRedundant = CODE_NAME.test(place.name) && (stated === uuid || stated === alphanumeric)
  // A reason is prose, whatever characters it may have.
  const isProse = /reason$/i.test(place.name) && stated === alphanumeric
  if (stated && !isRedundant && !isProse) return stated
  if (/state$/i.test(place.name) && described.isAboutPlace) return stateCode
  const isSpelledOut = described.noun.endsWith(` ${wordsOf(place.name)}`)
  return isSpelledOut ? findSpecificMeaning({ subject: '', name: described.noun }) : undefined
}

function inferForKnownName(place: Place, described: DescribedText): Maker | undefined {
  const notation = findNotation(place) ?? 'none'
  let maker: Maker | undefined
  if (notation === 'any') maker = inferFromDescription(place, described)
  else if (notation !== 'none') maker = described.byNotation(notation)
  return maker ?? findSpecificMeaning(place) ?? meaningBySiblings(place)
}

/** The meaning of `description` for `descriptionWithoutPath`, whose last word misleads. */
function inferBeforePreposition({ subject, name }: Place): Maker | undefined {
  const head = PREPOSITION.exec(wordsOf(name.slice(-MAX_NAME_LENGTH)))?.[1]
  return head === undefined ? undefined : findMeaning(subject, head)
}

function infer(shape: Shape, place: Place): Maker | undefined {
  const described = describedText(describedShape(shape, place))
  if (isIdName(place.name) && findVagueMeaning(place)) return described.byNotation('id')
  const byHead = inferBeforePreposition(place)
  if (byHead) return findStatedMaker(described, place) ?? byHead
  if (findClearMeaning(place) ?? findVagueMeaning(place)) return inferForKnownName(place, described)
  return (
    findStatedMaker(described, place) ??
    findSpecificMeaning(place) ??
    meaningBySiblings(place) ??
    inferFromLongerName(place, described.noun) ??
    findConventionalMeaning(place) ??
    (namesResource(shape.spec, place.name) ? uuid : undefined) ??
    inferFromVariants(place) ??
    findMeaning(place.subject, described.noun)
  )
}

interface Inference extends Partial<Pick<Place, 'name' | 'subject' | 'owner'>> {
  maker?: Maker
}

/** Most shapes belong to one property, so the latest result is enough. */
const getLatestInference = perShape((): Inference => ({}))

/** A maker that suits a place better than what its name alone suggests, if there is one. */
export function inferMaker(shape: Shape, place: Place): Maker | undefined {
  const { name, subject, owner } = place
  const latest = getLatestInference(shape)
  if (latest.name !== name || latest.subject !== subject || latest.owner !== owner) {
    Object.assign(latest, { maker: infer(shape, place), name, subject, owner })
  }
  return latest.maker
}
