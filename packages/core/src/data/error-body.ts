import { reasonOf } from '../http/status.ts'
import { isPlain, type JsonObject } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { type Correction, correctProperties } from './correct-properties.ts'

const STATUS_NAME = /^(status|statuscode|httpstatus|code)$/
const SAMPLE_KEYWORDS = ['example', 'examples', 'default']

/** Makes an error's body match its status code. Properties with examples of their own stay. */
export function agreeWithStatus(
  body: JsonObject,
  shape: Shape,
  statusCode: number,
  useExamples: boolean,
): void {
  const reason = reasonOf(statusCode) || undefined
  const correction: Correction = (name, property) => {
    const hasSample = SAMPLE_KEYWORDS.some((keyword) => property.get(keyword) !== undefined)
    if (useExamples && hasSample) return undefined
    if (STATUS_NAME.test(name)) {
      return property.type === 'string' ? reason?.toLowerCase().replaceAll(' ', '_') : statusCode
    }
    if (name === 'title') return reason
    if (name === 'type') return 'about:blank'
    if (name === 'success' || name === 'ok') return false
    return undefined
  }
  correctProperties(body, shape, correction)
  if (isPlain(body.error)) correctProperties(body.error, shape.property('error'), correction)
}
