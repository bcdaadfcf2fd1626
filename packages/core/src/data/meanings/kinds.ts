import { between, type Maker, oneOf, wordOf } from '../maker.ts'
import { either, ending, type Meanings } from '../meaning.ts'
import { handle } from './standards.ts'

/** Matches `fuelType`, and the `type` of a fuel. */
const typeOf = (things: string): RegExp => new RegExp(`\\b(${things})[ |](sub ?)?(type|kind)$`)

/** Keys that people choose and type, unlike the key to an API. */
const NAMED_BY_KEY =
  'role|rule|flag|feature|project|environment|config|translation|template|field|column|group'

/** Names such as `type`, `size` and `key`, whose values depend on the thing that has them. */
export const KINDS: Meanings<Maker> = [
  [typeOf('street'), wordOf('Street Road Avenue')],
  [typeOf('grant'), wordOf('authorization_code refresh_token client_credentials')],
  [ending('(data|value|field|column) type'), wordOf('string integer boolean')],
  [ending('file (type|extension)'), wordOf('pdf png csv')],
  [/(file|document|attachment)\|extension$/, wordOf('pdf png csv')],
  [ending('(event|action|change|operation) type'), wordOf('created updated deleted')],
  [typeOf('geo|geometry'), wordOf('Point')],
  [typeOf('device'), wordOf('mobile desktop tablet')],
  [/\|(.* )?browser ?type$/, wordOf('Chrome Firefox Safari')],
  [typeOf('(phone|address|email|contact)( number)?'), wordOf('home work other')],
  [typeOf('transaction|txn'), wordOf('payment refund transfer')],
  [typeOf('doc|document'), wordOf('invoice contract receipt')],
  [typeOf('discount'), wordOf('percentage fixed')],
  [typeOf('fuel'), wordOf('petrol diesel electric')],
  [typeOf('link|payload'), wordOf('application/json text/html')],
  [ending('(resource|object|entity) type'), wordOf('user project order')],
  // It names the class that a reference points at, as `commentable_type` does for `commentable_id`.
  [ending('\\w{4,}able type'), wordOf('User Project Order')],
  [ending('(event|log|error) category'), wordOf('access change deletion')],
  [ending('(auth|authentication|login) method'), wordOf('password token oauth2')],
  [ending('(shipping|dispatch) method'), oneOf('Ground', 'Express', 'Next day')],
  [
    /\b(o?auth|identity|sso|login|social|calendar|integration)[ |]provider$/,
    wordOf('google github microsoft'),
  ],
  [ending('(storage|network|log|volume|db|database) driver'), wordOf('local default')],
  [ending('(cloud|bucket|storage|provider) region'), wordOf('us-east-1 eu-west-1 ap-south-1')],
  [/\b(vehicle|car|pet|animal|eye|hair)( \w+)?[ |]colou?r$/, wordOf('Blue Black Brown Green Grey')],
  [/\b(product|variant|sku|shirt|clothing)[ |]size$/, wordOf('S M L XL')],
  [
    either(
      /\b(file|image|video|upload|attachment|archive|disk)\|size$/,
      ending('(file|page|total|max|disk|batch|buffer|chunk|mp 4) size'),
    ),
    between(10, 900),
  ],
  [/\bheader[ |](key|name)$/, wordOf('Accept Content-Type Cache-Control')],
  [/(meta ?data|tag|label|setting|property|attribute)\|key$/, (v) => v.topic],
  [new RegExp(`\\b(${NAMED_BY_KEY})[ |]key$`), handle],
]
