import { essenceOf } from '../http/media-type.ts'
import { joinPointer } from '../json/pointer.ts'
import { isPlain, mapLeaves } from '../json/values.ts'
import { canHaveBody } from '../request/body.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import type { RecentCache } from '../runtime/cache.ts'
import type { FormatChecks } from '../schema/formats.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode, Parameter } from '../spec/operation.ts'
import { schemaViolations, type ViolationLocation } from './schema.ts'
import type { Violation } from './violation.ts'

/** OpenAPI says that parameters with these names are ignored. */
const IGNORED_HEADERS = ['accept', 'content-type', 'authorization']
const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const

function parameterViolations(
  request: DecodedRequest,
  parameter: Parameter,
  formats?: FormatChecks,
): Violation[] {
  const declared = parameter.in === 'querystring' ? 'query' : parameter.in
  const location = LOCATIONS.find((each) => each === declared)
  if (!location) return []
  if (location === 'header' && IGNORED_HEADERS.includes(parameter.name.toLowerCase())) return []
  const value = request.value(parameter)
  // A path parameter that the template lacks is the spec's fault, not the request's.
  if (value === undefined && (parameter.value.required !== true || location === 'path')) return []
  const where: ViolationLocation = {
    direction: 'request',
    in: location,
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
  if (!body) {
    // Browsers cannot send a body with GET or HEAD, whatever the spec asks for.
    if (requestBody.value.required !== true || !canHaveBody(request)) return []
    return [{ ...where, keyword: 'required', message: 'is required' }]
  }
  const content = contentOf(node.spec, requestBody)
  const sent = request.headers.get('content-type')
  const { media } = request
  if (!media && content.size > 0) {
    const found = sent ? essenceOf(sent) : 'no Content-Type'
    const message = `must be ${[...content.keys()].join(' or ')}; found ${found}`
    return [{ ...where, keyword: 'contentType', message }]
  }
  if (body.malformed) return [{ ...where, keyword: 'syntax', message: body.malformed }]
  const shape = shapeOf(node.spec, media?.value.schema)
  if (body.kind === 'json') return schemaViolations(shape, body.value, where, formats)
  if (body.kind === 'text' && shape.type === 'string' && typeof body.value === 'string') {
    return schemaViolations(shape, body.value, where, formats)
  }
  if (!isPlain(body.value) || body.kind === 'text') return []
  return formViolations(shape, request.typedBody, where, formats)
}

/** A schema describes a file as a string, so each is checked as the text "file". */
function formViolations(
  shape: Shape,
  form: unknown,
  where: ViolationLocation,
  formats?: FormatChecks,
): Violation[] {
  let hasFiles = false
  const fields = mapLeaves(form, (leaf) => {
    if (typeof leaf !== 'object' || leaf === null) return leaf
    hasFiles = true
    return 'file'
  })
  const violations = schemaViolations(shape, fields, where, formats)
  if (!hasFiles) return violations
  // A wrong type counts. The length, pattern or format of that text says nothing of the file.
  return violations.filter(
    ({ message }) => !message.endsWith('found "file"') || message.startsWith('must be'),
  )
}

/** `validUrls` caches the URLs whose path and query parameters have passed before. */
export function requestViolations(
  request: DecodedRequest,
  node: OperationNode,
  formats?: FormatChecks,
  validUrls?: RecentCache<OperationNode>,
): Violation[] {
  const violations: Violation[] = []
  const isKnown = validUrls?.get(request.url.href) === node
  for (const parameter of node.parameters) {
    if (!isKnown || parameter.in === 'header' || parameter.in === 'cookie') {
      violations.push(...parameterViolations(request, parameter, formats))
    }
  }
  if (!isKnown && violations.length === 0) validUrls?.set(request.url.href, node, 0)
  return violations.concat(bodyViolations(request, node, formats))
}
