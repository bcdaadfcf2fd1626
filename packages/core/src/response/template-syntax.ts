import { suggest } from '../diagnostics/suggest.ts'
import { mapLeaves } from '../json/values.ts'
import type { Reply } from './reply.ts'

const OF_REQUEST = /request\.\w+(?:[.[][^{}]*?)?/.source
const OF_FAKER = /faker\.\w+\.\w+(?:\(.*?\))?/.source
export const TEMPLATE = new RegExp(`\\{\\{\\s*(${OF_REQUEST}|${OF_FAKER})\\s*\\}\\}`, 'g')
export const PARTS = ['path', 'query', 'header', 'cookie', 'body']

function findExpressions(value: unknown): string[] {
  const found: string[] = []
  mapLeaves(value, (leaf) => {
    if (typeof leaf === 'string' && leaf.includes('{{'))
      found.push(...Array.from(leaf.matchAll(TEMPLATE), (each) => each[1] ?? ''))
  })
  return found
}

export const listTemplates = ({ body, patch, headers, stream }: Reply): string[] =>
  findExpressions([body, patch, headers, stream])

export const readPart = (expression: string): string =>
  /^request\.(\w+)/.exec(expression)?.[1] ?? ''

export function checkTemplates(reply: Reply, warn: (text: string) => void): void {
  for (const expression of listTemplates(reply)) {
    const part = readPart(expression)
    if (part && !PARTS.includes(part))
      warn(`{{${expression}}} stays as text: a request has no "${part}". ${suggest(part, PARTS)}`)
  }
}
