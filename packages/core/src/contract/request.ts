import { essenceOf, kindOf } from '../http/media-type.ts'
import { joinPointer, splitPointer, valueAt } from '../json/pointer.ts'
import { getOwn } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { isFlatObject } from '../request/fields.ts'
import { canHaveBody } from '../request/method.ts'
import { serialisationIn } from '../request/parameters.ts'
import { isFile, withFilesAsText } from '../request/parts.ts'
import type { RecentCache } from '../runtime/cache.ts'
import { isBinary } from '../schema/branches.ts'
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
  const field = serialisationIn(request.node as OperationNode, parameter)
  const isRequired = parameter.value.required === true
  // An object without properties is written as nothing at all.
  const isEmptyObject =
    isRequired && location === 'query' && isFlatObject(field) && field.shape.required.size === 0
  const { value } = request.read(parameter) ?? { value: isEmptyObject ? {} : undefined }
  // A path parameter that the template lacks is the spec's fault, not the request's.
  if (value === undefined && (!isRequired || location === 'path')) return []
  const where: ViolationLocation = {
    direction: 'request',
    in: location,
    instancePath: joinPointer('', parameter.name),
  }
  if (value === undefined) return [{ ...where, keyword: 'required', message: 'is required' }]
  const mayBeEmpty = parameter.value.allowEmptyValue === true
  if (mayBeEmpty && request.text(location, parameter.name) === '') return []
  return schemaViolations(field.shape, value, where, formats)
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
  if (!body && (requestBody.value.required !== true || !canHaveBody(request))) return []
  const sent = request.headers.get('content-type')
  const { media } = request
  const shape = shapeOf(node.spec, media?.value.schema)
  if (!body) {
    // A form without fields has no bytes.
    if (media && kindOf(sent ?? '') === 'form') return schemaViolations(shape, {}, where, formats)
    return [{ ...where, keyword: 'required', message: 'is required' }]
  }
  const content = contentOf(node.spec, requestBody)
  if (!media && content.size > 0) {
    const found = sent ? essenceOf(sent) : 'no Content-Type'
    const message = `must be ${[...content.keys()].join(' or ')}; found ${found}`
    return [{ ...where, keyword: 'contentType', message }]
  }
  // A file may be of any type, JSON included.
  if (isBinary(shape) && body.kind !== 'multipart') return []
  if (body.malformed) return [{ ...where, keyword: 'syntax', message: body.malformed }]
  if (body.kind === 'json') return schemaViolations(shape, body.value, where, formats)
  if (body.kind === 'text' && shape.type === 'string' && typeof body.value === 'string') {
    return schemaViolations(shape, body.value, where, formats)
  }
  return body.pairs ? formViolations(request, shape, where, formats) : []
}

function formViolations(
  request: DecodedRequest,
  shape: Shape,
  where: ViolationLocation,
  formats?: FormatChecks,
): Violation[] {
  const form = request.typedBody
  const encodings = request.media?.value.encoding
  const isExempt = ({ keyword, instancePath }: Violation): boolean => {
    const keys = splitPointer(instancePath)
    const [name = ''] = keys
    const isEmpty = getOwn(request.body?.value, name) === ''
    if (isEmpty && valueAt(encodings, [name, 'allowEmptyValue']) === true) return true
    // A wrong type counts. The length, pattern or format of its stand-in says nothing of a file.
    return isFile(valueAt(form, keys)) && /Length$|^(pattern|format|const)$/.test(keyword)
  }
  const violations = schemaViolations(shape, withFilesAsText(form), where, formats)
  return violations.filter((violation) => !isExempt(violation))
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
