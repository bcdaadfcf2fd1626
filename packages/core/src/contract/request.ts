import { essenceOf } from '../http/media-type.ts'
import { joinPointer } from '../json/pointer.ts'
import { isPlain, mapLeaves } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { RecentCache } from '../runtime/cache.ts'
import type { FormatChecks } from '../schema/formats.ts'
import { shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode, Parameter } from '../spec/operation.ts'
import { schemaViolations, type ViolationLocation } from './schema.ts'
import type { Violation } from './violation.ts'

/** OpenAPI says that parameters with these names are ignored. */
const RESERVED_HEADERS = /^(accept|content-type|authorization)$/i

function parameterViolations(
  request: DecodedRequest,
  parameter: Parameter,
  formats?: FormatChecks,
): Violation[] {
  const location = parameter.in === 'querystring' ? 'query' : parameter.in
  if (
    !/^(path|query|header|cookie)$/.test(location) ||
    (location === 'header' && RESERVED_HEADERS.test(parameter.name))
  )
    return []
  const value = request.value(parameter)
  // A path parameter that the template lacks is the spec's fault, not the request's.
  if (value === undefined && (parameter.value.required !== true || location === 'path')) return []
  const where: ViolationLocation = {
    direction: 'request',
    in: location as Violation['in'],
    instancePath: joinPointer('', parameter.name),
  }
  if (value === undefined) return [{ ...where, keyword: 'required', message: 'is required' }]
  if (value === '' && parameter.value.allowEmptyValue === true) return []
  return schemaViolations(request.serialisation(parameter).shape, value, where, formats)
}

function bodyViolations(
  request: DecodedRequest,
  node: OperationNode,
  formats?: FormatChecks,
): Violation[] {
  const { body } = request
  const { requestBody } = node
  const where: ViolationLocation = { direction: 'request', in: 'body', instancePath: '' }
  if (!requestBody) return []
  // Browsers cannot send a body with GET or HEAD, whatever the spec asks for.
  if (!body)
    return requestBody.value.required === true && !/^(GET|HEAD)$/.test(request.method)
      ? [{ ...where, keyword: 'required', message: 'is required' }]
      : []
  const content = contentOf(node.spec, requestBody)
  const sent = request.headers.get('content-type')
  const { media } = request
  if (!media && content.size > 0) {
    const message = `must be ${[...content.keys()].join(' or ')}; found ${sent ? essenceOf(sent) : 'no Content-Type'}`
    return [{ ...where, keyword: 'contentType', message }]
  }
  if (body.malformed) return [{ ...where, keyword: 'syntax', message: body.malformed }]
  const shape = shapeOf(node.spec, media?.value.schema)
  if (body.kind === 'json') return schemaViolations(shape, body.value, where, formats)
  if (body.kind === 'text' && shape.type === 'string' && typeof body.value === 'string')
    return schemaViolations(shape, body.value, where, formats)
  if (!isPlain(body.value) || body.kind === 'text') return []
  // To a schema a file is a string. Its content is not checked.
  const files = new Set<unknown>()
  const fields = mapLeaves(request.typedBody, (leaf) =>
    typeof leaf === 'object' && leaf && files.add(leaf) ? 'file' : leaf,
  )
  return schemaViolations(shape, fields, where, formats).filter(
    ({ message }) =>
      files.size === 0 || !message.endsWith('found "file"') || /^must be/.test(message),
  )
}

/** `validUrls` remembers URLs whose parameters have passed, as they will pass again. */
export function requestViolations(
  request: DecodedRequest,
  node: OperationNode,
  formats?: FormatChecks,
  validUrls?: RecentCache<OperationNode>,
): Violation[] {
  const violations: Violation[] = []
  const isKnown = validUrls?.get(request.url.href) === node
  for (const parameter of node.parameters) {
    if (!isKnown || parameter.in === 'header' || parameter.in === 'cookie')
      violations.push(...parameterViolations(request, parameter, formats))
  }
  if (!isKnown && violations.length === 0) validUrls?.set(request.url.href, node, 0)
  return violations.concat(bodyViolations(request, node, formats))
}
