import type { OperationNode } from './operation.ts'

/** The path without the `?action=x` or `#Header=x` by which some specs tell operations apart. */
export const templateOf = ({ operation }: OperationNode): string => {
  const path = operation.path.replace(/[?#](?![^{]*\}).*/s, '')
  return path.startsWith('/') ? path : `/${path}`
}

/** The names in a template. Of adjacent ones, as in `{a}{b}`, only the first gets a value. */
export function parameterNames(template: string): string[] {
  return Array.from(template.matchAll(/\{([^{}]*)\}(?:\{[^{}]*\})*/g), (found) => found[1] ?? '')
}

/** The last segment that has text of its own: `pets` for `/users/{id}/pets/{petId}`. */
export const lastWordOf = (template: string): string =>
  template
    .replace(/\{[^{}]*\}/g, '')
    .split('/')
    .findLast((each) => /\w/.test(each)) ?? ''
