import { squash } from './names.ts'

/** Properties by which people name an object, most usual first. */
const NAMES = [
  'username',
  'login',
  'slug',
  'name',
  'value',
  'code',
  'key',
  'label',
  'title',
  'email',
]
const IDS = ['id', 'uuid', 'sid']

const LOOKS_LIKE_ID = /^\d+$|^[\da-f-]{16,}$|^[a-z]{2,8}_\w*\d\w*$/i

/**
 * The properties of an object that may hold `text`, where a request names the object by that text
 * alone, as in `author=ada` or `tenant: 1`. The likeliest comes first.
 */
export function identifyingNames(names: readonly string[], text: string): string[] {
  const order = LOOKS_LIKE_ID.test(text) ? [...IDS, ...NAMES] : [...NAMES, ...IDS]
  return order.flatMap((wanted) => names.filter((name) => squash(name) === wanted))
}
