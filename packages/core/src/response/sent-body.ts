import type { Sent } from '../data/echo/echo.ts'
import { isPlain } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { shapeOf } from '../schema/shape.ts'

/** The body of a POST, PUT or PATCH, where it has fields. */
export function readSentBody(request: DecodedRequest | undefined): Sent | undefined {
  const { body, node, method = '' } = request ?? {}
  if (!request || !node || !body || !['POST', 'PUT', 'PATCH'].includes(method)) return undefined
  if (!isPlain(body.value) && !Array.isArray(body.value)) return undefined
  // Its list holds operations, and not items.
  if (request.headers.get('content-type')?.includes('json-patch')) return undefined
  const isForm = body.kind === 'form' || body.kind === 'multipart'
  return {
    value: request.nestedBody,
    shape: shapeOf(node.spec, request.media?.value.schema),
    isForm,
    isCreation: method === 'POST',
  }
}
