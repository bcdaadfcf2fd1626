import { between, digits, letters, type Maker, wordOf } from '../maker.ts'
import { either, ending, type Meanings } from '../meaning.ts'
import {
  airport,
  countryCode,
  e164,
  handle,
  httpStatus,
  ipv4,
  ipv6,
  stateCode,
} from './standards.ts'

const fileName =
  (extension: string): Maker =>
  (v) =>
    `${v.topic}-${v.random.int(1, 99)}.${extension}`

const errorCode = wordOf('invalid_request invalid_parameter missing_field')
/** Things whose names cannot contain spaces. */
const MACHINES =
  'bucket|container|queue|cluster|repo|repository|package|plugin|database|branch|namespace'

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
  [ending('(wallet|contract) address'), (v) => v.faker.finance.ethereumAddress()],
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
      /(error|problem|fault|exception|failure)( \w+)?\|(code|type)$/,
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
  [ending('street type'), wordOf('Street Road Avenue')],
  [ending('grant type'), wordOf('authorization_code refresh_token client_credentials')],
  [ending('(data|value|field|column) type'), wordOf('string integer boolean')],
  [ending('file (type|extension)'), wordOf('pdf png csv')],
  [/(file|document|attachment)\|extension$/, wordOf('pdf png csv')],
  [ending('event type'), wordOf('created updated deleted')],
  [/\b(geo|geometry)[ |]type$/, wordOf('Point')],
  [ending('(event|log|error) category'), wordOf('access change deletion')],
  [ending('device type'), wordOf('mobile desktop tablet')],
  [/(phone|address|email|contact)( number)?[ |]type$/, wordOf('home work other')],
  [ending('(cloud|bucket|storage|provider) region'), wordOf('us-east-1 eu-west-1 ap-south-1')],
  [/profile\|name$/, (v) => v.fullName],
  [ending('login name'), (v) => v.username],
  [new RegExp(`\\b(${MACHINES})[ |]name$`), handle],
  [/\b(secret|variable)[ |]name$/, (v) => `${v.topic.toUpperCase()}_TOKEN`],
  [/(meta ?data|tag|label|setting|property|attribute)\|key$/, (v) => v.topic],
  [/(sms|call)\b.*\|(from|to|destination)$/, e164],
  [ending('birth(day)? day|day of month'), between(1, 28)],
  [ending('(field|column|property|attribute|parameter) name'), wordOf('name email status')],
  [ending('(file|page|total|max) size'), between(10, 900)],
]
