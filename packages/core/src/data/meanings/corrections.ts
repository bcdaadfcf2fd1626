import { between, digits, letters, type Maker, wordOf } from '../maker.ts'
import { either, ending, type Meanings } from '../meaning.ts'
import { slugify } from '../text-values.ts'
import {
  airport,
  countryCode,
  e164,
  handle,
  httpStatus,
  ipv4,
  ipv6,
  stateCode,
  token,
} from './standards.ts'

const fileName =
  (extension: string): Maker =>
  (v) =>
    `${slugify(v.label)}.${extension}`

const errorCode = wordOf('invalid_request invalid_parameter missing_field')
/** Things whose names cannot contain spaces. */
const MACHINES =
  'bucket|container|queue|cluster|repo|repository|package|plugin|database|branch|namespace'

const SOCIAL_NETWORKS = 'facebook|twitter|instagram|linked ?in|git ?hub'

/** Matches `pictureFileName`, and the `fileName` of a picture. */
const fileOf = (kinds: string): RegExp => new RegExp(`\\b(${kinds})( \\w+)?[ |](file ?name|file)$`)

/** Names whose last word misleads: a `stateCode` is no coupon, and a `serverAddress` no street. */
export const CORRECTIONS: Meanings<Maker> = [
  [fileOf('image|img|photo|picture|thumbnail|avatar|logo|icon|screenshot'), fileName('png')],
  [fileOf('video|movie'), fileName('mp4')],
  [fileOf('audio|sound|recording'), fileName('mp3')],
  [/\|(.* )?ipv 6 ?(address|gateway)?$/, ipv6],
  [ending('(ipv 4|server|smtp|proxy|host|remote|local|bind|listen|gateway) ?address'), ipv4],
  [/\b(ip|network|interface|dns|dhcp)\b.*\|address$/, ipv4],
  [ending('(wallet|contract) address'), (v) => v.baseFaker.finance.ethereumAddress()],
  [ending('(state|province|subdivision) (code|abbr\\w*)'), stateCode],
  [ending('(iata|airport|city) code|iata|airport'), airport],
  [ending('(region|county|continent) code'), letters(2)],
  [/country( \w+)?\|.*alpha 2$/, countryCode],
  [/country( \w+)?\|.*alpha 3$/, (v) => v.countryCode(3)],
  [/currency( \w+)?\|.*alpha 3$/, (v) => v.currency],
  [/(error|problem|fault|exception).*\|status$/, httpStatus],
  [/problem( \w+)?\|type$/, (v) => `https://example.com/problems/${errorCode(v)}`],
  [ending('(dial\\w*|calling|phone) (code|prefix)|country prefix'), wordOf('+1 +44 +49')],
  [/\|((.* )?http (status|code|status code)|(response )?status code|response code)$/, httpStatus],
  [
    either(
      /(error|problem|fault|exception|failure|\b[45]\d\d)( \w+)?\|(code|type)$/,
      ending('(error|failure) (code|type)'),
    ),
    errorCode,
  ],
  [/(language|locale)\|code$/, wordOf('en de fr es')],
  [/currency\|code$/, (v) => v.currency],
  [ending('(verification|confirmation|otp|sms|pin) code'), digits(6)],
  [ending('(street|house|building|unit|apartment|floor|room|seat) (number|no)'), between(1, 120)],
  [ending('(page|line|version|sequence|revision) (number|no)'), between(1, 9)],
  [ending('(home|work|billing|shipping|mailing|address) state'), (v) => v.faker.location.state()],
  [/(carrier|account|card|device|server|source|plan|price)\|nick ?name$/, (v) => v.label],
  [ending('e ?mail signature'), (v) => `Kind regards, ${v.fullName}`],
  [ending('(culture|locale) (name|code)'), wordOf('en-US en-GB de-DE')],
  [ending('(reason|result|rejection) code'), wordOf('EXPIRED DUPLICATE OTHER')],
  [ending(`(${SOCIAL_NETWORKS}) ?(page|user|company)( ?name)?`), (v) => v.username],
  [/\|.+ profile name$/, handle],
  [/profile\|name$/, (v) => v.fullName],
  [ending('login name|(db|database|ssh|ftp|smtp|proxy) user'), (v) => v.username],
  [new RegExp(`\\b(${MACHINES})[ |]name$`), handle],
  [/\b(secret|variable)[ |]name$/, (v) => `${v.topic.toUpperCase()}_TOKEN`],
  [/(sms|call)\b.*\|(from|to|destination)$/, e164],
  [ending('ssh (public )?key'), (v) => `ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI${token(v)}`],
  [ending('vat ?(number|no|id)'), (v) => `DE${digits(9)(v)}`],
  [ending('(merchant category|mcc) code'), wordOf('5411 5812 4121')],
  [/address\|first line$/, (v) => v.faker.location.streetAddress()],
  [ending('(organi[sz]ational|org|business) unit'), wordOf('Design Engineering Support')],
  [ending('iban (number|no)'), (v) => v.baseFaker.finance.iban()],
  [/\b(vehicle|car)[ |](registration|plate) (number|no)$/, (v) => v.baseFaker.vehicle.vrm()],
  [ending('administrative area( level 1)?'), stateCode],
  [ending('(administrative|locality) area level \\d'), (v) => v.faker.location.city()],
  [ending('birth(day)? day|day of month'), between(1, 28)],
  [ending('(field|column|property|attribute|parameter) name'), wordOf('name email status')],
]
