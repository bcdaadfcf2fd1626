import { findMediaType, kindOf } from '../http/media-type.ts'
import { negotiate } from '../http/negotiate.ts'
import type { MockResponse } from '../http/response.ts'
import { asBytes } from '../http/response.ts'
import { isBodiless } from '../http/status.ts'
import { joinPointer } from '../json/pointer.ts'
import { asList } from '../json/values.ts'
import { readText, serialisationOf } from '../request/styles.ts'
import type { FormatChecks } from '../schema/formats.ts'
import { shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { children } from '../spec/refs.ts'
import { defaultStatus, responseFor } from '../spec/responses.ts'
import { schemaViolations, type ViolationLocation } from './schema.ts'
import type { SetMatchType, Violation } from './violation.ts'

function undeclaredStatus(node: OperationNode, statusCode: number): Violation[] {
  if (node.responses.size === 0 || statusCode === defaultStatus(node)) return []
  const declared = [...node.responses.keys()].join(', ')
  const message = `${statusCode} is not declared; ${node.name} has ${declared}`
  return [{ direction: 'response', in: 'status', instancePath: '', keyword: 'status', message }]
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
  const violations: Violation[] = []
  for (const [name, { value: header }] of children(node.spec, response, 'headers')) {
    const lowerName = name.toLowerCase()
    const values = asList(sent.get(lowerName))
    sent.delete(lowerName)
    const isRequired = (needsAll || header.required === true) && lowerName !== 'content-type'
    if (isRequired && values.length === 0) {
      violations.push({ ...at(name), keyword: 'required', message: 'is required' })
      continue
    }
    const serialisation = serialisationOf(node.spec, name, 'header', header)
    for (const text of values) {
      const { value } = readText(text, serialisation)
      violations.push(...schemaViolations(serialisation.shape, value, at(name), formats))
    }
  }
  if (setMatchType === 'subset' || setMatchType === 'exact') {
    // The declared headers have been deleted from `sent`.
    for (const name of sent.keys()) {
      violations.push({ ...at(name), keyword: 'additionalProperties', message: 'is not declared' })
    }
  }
  return violations
}

/** Checks the status and body. Without a Content-Type, the JSON media type is preferred. */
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
  if (key === undefined) {
    const message = `must be ${[...content.keys()].join(' or ')}; found ${sent}`
    return [{ ...where, keyword: 'contentType', message }]
  }
  const schema = content.get(key)?.value.schema
  if (schema === undefined || node.operation.method === 'HEAD') return []
  if (body === undefined) return [{ ...where, keyword: 'required', message: 'is required' }]
  const shape = shapeOf(node.spec, schema)
  const kind = kindOf(sent ?? key.replace('*/*', 'application/json'))
  const isSerialised =
    kind !== 'json' && typeof body === 'string' && !(kind === 'text' && shape.type === 'string')
  return isSerialised || asBytes(body) ? [] : schemaViolations(shape, body, where, formats)
}
