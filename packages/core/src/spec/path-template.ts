import type { OperationNode } from './operation.ts'

/** Some specs tell operations on one path apart with `?action=x` or `#Header=x` in the path's key. */
export const templateOf = ({ operation }: OperationNode): string => {
  const path = operation.path.replace(/[?#](?![^{]*\}).*/s, '')
  return path.startsWith('/') ? path : `/${path}`
}

/** Of parameters with nothing between them, the first takes the whole text. */
export function parameterNames(template: string): string[] {
  return Array.from(template.matchAll(/\{([^{}]*)\}(?:\{[^{}]*\})*/g), (found) => found[1] ?? '')
}

export const lastWordOf = (template: string): string =>
  template
    .replace(/\{[^{}]*\}/g, '')
    .split('/')
    .findLast((each) => /\w/.test(each)) ?? ''
