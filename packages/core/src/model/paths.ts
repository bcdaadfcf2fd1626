import { singular, squash } from '../json/names.ts'
import { lastWordOf } from '../spec/path-template.ts'

/** Without a final slash or `.json`, which do not make it another resource. */
export const trimPath = (path: string): string => path.replace(/(\.json|\/)$/, '')

/** Without the names of parameters, which may differ between the routes of one resource. */
export const genericPath = (path: string): string => trimPath(path.replace(/\{[^{}]*\}/g, '{}'))

export const parentPath = (path: string): string => path.replace(/\/[^/]+\/?$/, '')

/**
 * The generic path up to and including its last parameter: `/owners/{}` for `/owners/{id}/pets`.
 */
export function scopeOfPath(path: string): string {
  const generic = genericPath(path)
  return generic.slice(0, generic.lastIndexOf('}') + 1)
}

/** `pettype` for `pet-types` and for `PetType`. */
export const toNoun = (name: string): string =>
  singular(squash(name))
    .replace(/children$/, 'child')
    .replace(/^statuse$/, 'status')

export const nounOfPath = (path: string): string => toNoun(lastWordOf(trimPath(path)))

/** Segments that say which version is asked, or by whom, and not which items are meant. */
const NEUTRAL_SEGMENT = /^(v\d.*|[\d.]+|api|rest|beta|latest|admin|internal|manage(ment)?)$/i

/**
 * The words that narrow down a collection's last one: `cart` for /api/v1/cart/products. A word
 * before a parameter names a parent, and is not among them.
 */
export function listQualifiers(path: string): string[] {
  const segments = genericPath(path).split('/')
  return segments
    .slice(0, -1)
    .filter((segment, index) => !`${segment}${segments[index + 1]}`.includes('{'))
    .filter((segment) => segment !== '' && !NEUTRAL_SEGMENT.test(segment))
    .map(toNoun)
}

/** Whether the second path has every qualifier of the first, as /cart/products has for /products. */
export function isAtLeastAsWide(path: string, other: string): boolean {
  const ofOther = listQualifiers(other)
  return listQualifiers(path).every((word) => ofOther.includes(word))
}

/** The hidden field that names an item's parent under a path. Snapshots have this name. */
export const nameHiddenLink = (path: string): string => `x-specmock-parent ${genericPath(path)}`
