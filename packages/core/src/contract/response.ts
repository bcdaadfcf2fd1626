import { findMediaType, kindOf } from '../http/media-type.ts'
import { negotiate } from '../http/negotiate.ts'
import type { MockResponse } from '../http/response.ts'
import { asBytes } from '../http/response.ts'
import { isBodiless } from '../http/status.ts'
import { joinPointer } from '../json/pointer.ts'
import { asList } from '../json/values.ts'
import { serialisationOf, splitText, typed } from '../request/styles.ts'
import type { FormatChecks } from '../schema/formats.ts'
import { shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { children } from '../spec/refs.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'
import { schemaViolations, type ViolationLocation } from './schema.ts'
import type { SetMatchType, Violation } from './violation.ts'

function undeclaredStatus(node: OperationNode, statusCode: number): Violation[] {
  const message = `${statusCode} is not declared; ${node.name} has ${[...node.responses.keys()].join(', ')}`
  return node.responses.size > 0 && statusCode !== defaultStatus(node)
    ? [{ direction: 'response', in: 'status', instancePath: '', keyword: 'status', message }]
    : []
}

export function headerViolations(
  node: OperationNode,
  { statusCode, headers }: Omit<MockResponse, 'body'>,
  setMatchType: SetMatchType,
  formats?: FormatChecks,
): Violation[] {
  const response = responseFor(node, statusCode)
  if (!response) return undeclaredStatus(node, statusCode)
  const at = (name: string): ViolationLocation => ({
    direction: 'response',
    in: 'header',
    instancePath: joinPointer('', name),
  })
  // `content` describes Content-Type; OpenAPI ignores it among the headers.
  const sent = new Map(Object.entries(headers).filter(([name]) => name !== 'content-type'))
  const needsAll = setMatchType === 'superset' || setMatchType === 'exact'
  const violations = children(node.spec, response, 'headers').flatMap(
    ([name, { value: header }]): Violation[] => {
      const values = asList(sent.get(name.toLowerCase()))
      sent.delete(name.toLowerCase())
      const isMissing =
        values.length === 0 &&
        (needsAll || header.required === true) &&
        name.toLowerCase() !== 'content-type'
      if (isMissing) return [{ ...at(name), keyword: 'required', message: 'is required' }]
      const serialisation = serialisationOf(node.spec, name, 'header', header)
      return values.flatMap((text) =>
        schemaViolations(
          serialisation.shape,
          typed(splitText(text, serialisation), serialisation),
          at(name),
          formats,
        ),
      )
    },
  )
  const extra = setMatchType === 'subset' || setMatchType === 'exact' ? [...sent.keys()] : []
  return [
    ...violations,
    ...extra.map((name) => ({
      ...at(name),
      keyword: 'additionalProperties',
      message: 'is not declared',
    })),
  ]
}

/** The status and body. Where no Content-Type is given, the body is held to the JSON one. */
export function bodyViolations(
  node: OperationNode,
  { statusCode, headers, body }: MockResponse,
  formats?: FormatChecks,
): Violation[] {
  const response = responseFor(node, statusCode)
  if (!response) return undeclaredStatus(node, statusCode)
  const content = contentOf(node.spec, response)
  // Specs often give an error only a description, and say nothing of its body.
  if (content.size === 0 || isBodiless(statusCode)) return []
  const where: ViolationLocation = { direction: 'response', in: 'body', instancePath: '' }
  const [sent] = asList(headers['content-type'])
  const key = sent ? findMediaType(content.keys(), sent) : negotiate(content.keys(), '*/*')?.key
  if (key === undefined)
    return [
      {
        ...where,
        keyword: 'contentType',
        message: `must be ${[...content.keys()].join(' or ')}; found ${sent}`,
      },
    ]
  const schema = content.get(key)?.value.schema
  if (schema === undefined || node.operation.method === 'HEAD') return []
  if (body === undefined) return [{ ...where, keyword: 'required', message: 'is required' }]
  const shape = shapeOf(node.spec, schema)
  const kind = kindOf(sent ?? key.replace('*/*', 'application/json'))
  const isSerialised =
    kind !== 'json' && typeof body === 'string' && !(kind === 'text' && shape.type === 'string')
  return isSerialised || asBytes(body) ? [] : schemaViolations(shape, body, where, formats)
}
