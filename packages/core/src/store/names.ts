import { SpecmockError } from '../diagnostics/error.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { decodePercent } from '../json/pointer.ts'
import { lastWordOf } from '../spec/path-template.ts'

/** The collection that a concrete path, or a top-level one's last word, names. */
export function findCollection<T extends { path: string }>(
  collections: readonly T[],
  name: string,
  suggestions: readonly string[],
): { found: T; values: string[] } {
  const segments = String(name).replace(/\/$/, '').split('/')
  const matches = collections.flatMap((found) => {
    const template = found.path.split('/')
    const isParameter = (index: number): boolean => template[index]?.includes('{') === true
    if (!found.path.includes('{') && lastWordOf(found.path) === name) return [{ found, values: [] }]
    if (template.length !== segments.length || name.includes('{')) return []
    const fits = segments.every(
      (segment, index) => isParameter(index) || segment === template[index],
    )
    const values = segments.filter((_, index) => isParameter(index)).map(decodePercent)
    return fits ? [{ found, values }] : []
  })
  const match = matches.find(({ found }) => suggestions.includes(found.path)) ?? matches[0]
  if (match) return match
  throw unknownCollection(name, suggestions)
}

export function unknownCollection(name: string, suggestions: readonly string[]): SpecmockError {
  const remedy =
    suggestions.length > 0
      ? `${suggest(name, suggestions)} Fill in any {parameter}.`
      : 'Set the option stateful: true; if it is set, declare the resource with x-resource.'
  return new SpecmockError('UNKNOWN_COLLECTION', `There is no collection "${name}". ${remedy}`)
}
