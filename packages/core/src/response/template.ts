import { essenceOf, kindOf } from '../http/media-type.ts'
import { readField } from '../json/field-path.ts'
import { toText } from '../json/text.ts'
import { clone, getOwn, mapLeaves } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { Interpolation } from './escape.ts'
import type { Reply } from './reply.ts'
import { PARTS, readPart, TEMPLATE } from './template-syntax.ts'

export interface TemplateInputs {
  request: DecodedRequest
  faker(expression: string): unknown
}

function fromRequest(expression: string, request: DecodedRequest): unknown {
  const { parsed } = request
  const part = readPart(expression)
  const field = expression.slice(`request.${part}`.length).replace(/^\./, '')
  if (part === 'header') return getOwn(parsed.headers, field.toLowerCase())
  if (part === 'body') {
    return getOwn(parsed.body, field) ?? readField(field ? request.nestedBody : parsed.body, field)
  }
  return readField(
    { path: parsed.params, query: parsed.query, cookie: parsed.cookies }[part],
    field,
  )
}

function splitTemplate(template: string, inputs: TemplateInputs): Interpolation {
  const texts = ['']
  const values: unknown[] = []
  let end = 0
  for (const { 0: whole, 1: expression = '', index } of template.matchAll(TEMPLATE)) {
    const isFaker = expression.startsWith('faker.')
    if (!isFaker && !PARTS.includes(readPart(expression))) continue
    texts.splice(-1, 1, template.slice(end, index), '')
    end = index + whole.length
    values.push(
      isFaker
        ? inputs.faker(expression.slice('faker.'.length))
        : fromRequest(expression, inputs.request),
    )
  }
  return { texts: texts.with(-1, template.slice(end)), values }
}

const isOneValue = ({ texts }: Interpolation): boolean =>
  texts.length === 2 && texts.join('') === ''

/** Fills templates in one pass, so that text from the request is never read as a template. */
function fillValue(value: unknown, inputs: TemplateInputs, missing: unknown): unknown {
  return mapLeaves(value, (leaf) => {
    if (typeof leaf !== 'string' || !leaf.includes('{{')) return leaf
    const parts = splitTemplate(leaf, inputs)
    if (isOneValue(parts)) return clone(parts.values[0]) ?? missing
    return parts.texts.map((text, index) => text + toText(parts.values[index] ?? '')).join('')
  })
}

/** A body that is written as text, in a media type that gives some characters a meaning. */
async function fillText(
  template: string,
  mediaType: string,
  inputs: TemplateInputs,
): Promise<unknown> {
  const { texts, values } = splitTemplate(template, inputs)
  const { body, headers } = inputs.request
  // Data is serialised later, and a request's whole body is already written in its own type.
  const isEcho =
    values[0] === body?.value &&
    essenceOf(headers.get('content-type') ?? '') === essenceOf(mediaType)
  if (isOneValue({ texts, values }) && (typeof values[0] !== 'string' || isEcho)) {
    return clone(values[0]) ?? null
  }
  const { interpolate } = await import('./escape.ts')
  return interpolate({ texts, values: values.map((value) => value ?? '') }, mediaType)
}

/** `mediaTypeOf` gives the type in which a reply will be sent. */
export async function fillTemplates(
  reply: Reply,
  inputs: TemplateInputs,
  mediaTypeOf: (reply: Reply) => string,
): Promise<Reply> {
  const { body } = reply
  const headers = fillValue(reply.headers, inputs, '') as Reply['headers']
  const mediaType = typeof body === 'string' ? mediaTypeOf({ ...reply, headers }) : undefined
  const isText = typeof body === 'string' && mediaType && kindOf(mediaType) !== 'json'
  return {
    ...reply,
    headers,
    body: isText ? await fillText(body, mediaType, inputs) : fillValue(body, inputs, null),
    patch: fillValue(reply.patch, inputs, null),
    stream: fillValue(reply.stream, inputs, null) as Reply['stream'],
  }
}
