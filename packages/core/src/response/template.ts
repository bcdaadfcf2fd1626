import { suggest } from '../diagnostics/suggest.ts'
import { readField } from '../json/field-path.ts'
import { toText } from '../json/text.ts'
import { clone, getOwn, mapLeaves } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { Reply } from './reply.ts'

const EXPRESSION = String.raw`\{\{\s*(request\.\w+(?:[.[][^{}]*?)?|faker\.\w+\.\w+(?:\(.*?\))?)\s*\}\}`
const TEMPLATE = new RegExp(EXPRESSION, 'g')
const PARTS = ['path', 'query', 'header', 'cookie', 'body']

export interface TemplateInputs {
  request: DecodedRequest
  faker(expression: string): unknown
}

function expressionsIn(value: unknown): string[] {
  const found: string[] = []
  mapLeaves(value, (leaf) => {
    if (typeof leaf === 'string' && leaf.includes('{{'))
      found.push(...Array.from(leaf.matchAll(TEMPLATE), (each) => each[1] ?? ''))
  })
  return found
}

export const templatesOf = ({ body, patch, headers, stream }: Reply): string[] =>
  expressionsIn([body, patch, headers, stream])

const partOf = (expression: string): string => /^request\.(\w+)/.exec(expression)?.[1] ?? ''

export function checkTemplates(reply: Reply, warn: (text: string) => void): void {
  for (const expression of templatesOf(reply)) {
    const part = partOf(expression)
    if (part && !PARTS.includes(part))
      warn(`{{${expression}}} stays as text: a request has no "${part}". ${suggest(part, PARTS)}`)
  }
}

function fromRequest(expression: string, { parsed }: DecodedRequest): unknown {
  const part = partOf(expression)
  const field = expression.slice(`request.${part}`.length).replace(/^\./, '')
  if (part === 'header') return getOwn(parsed.headers, field.toLowerCase())
  return readField(
    { path: parsed.params, query: parsed.query, cookie: parsed.cookies, body: parsed.body }[part],
    field,
  )
}

/** Fills templates in one pass, so that text from the request is never read as a template. */
function fillValue(value: unknown, inputs: TemplateInputs, missing: unknown): unknown {
  const isKnown = (expression: string): boolean =>
    expression.startsWith('faker.') || PARTS.includes(partOf(expression))
  const evaluate = (expression: string): unknown =>
    expression.startsWith('faker.')
      ? inputs.faker(expression.slice('faker.'.length))
      : fromRequest(expression, inputs.request)
  return mapLeaves(value, (leaf) => {
    if (typeof leaf !== 'string' || !leaf.includes('{{')) return leaf
    const [first] = leaf.matchAll(TEMPLATE)
    if (first?.[0] === leaf && isKnown(first[1] ?? ''))
      return clone(evaluate(first[1] ?? '')) ?? missing
    return leaf.replace(TEMPLATE, (whole, expression: string) =>
      isKnown(expression) ? toText(evaluate(expression) ?? '') : whole,
    )
  })
}

export function fillTemplates(reply: Reply, inputs: TemplateInputs): Reply {
  const headers = fillValue(reply.headers, inputs, '') as Reply['headers']
  return {
    ...reply,
    headers,
    body: fillValue(reply.body, inputs, null),
    patch: fillValue(reply.patch, inputs, null),
    stream: fillValue(reply.stream, inputs, null) as Reply['stream'],
  }
}
