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
export const nounOf = (name: string): string =>
  singular(squash(name))
    .replace(/children$/, 'child')
    .replace(/^statuse$/, 'status')

export const nounOfPath = (path: string): string => nounOf(lastWordOf(trimPath(path)))
