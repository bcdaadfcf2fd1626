import { reasonOf } from '../../http/status.ts'
import { squash } from '../../json/names.ts'
import { isPlain, type JsonObject } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'

const STATUS_NAMES = ['status', 'statuscode', 'httpstatus', 'code']
const SAMPLE_KEYWORDS = ['example', 'examples', 'default']

/** What a field of an error says of its status. Undefined for any other field. */
function describeStatus(key: string, property: Shape, statusCode: number): unknown {
  const reason = reasonOf(statusCode) || undefined
  if (STATUS_NAMES.includes(key)) {
    return property.type === 'string' ? reason?.toLowerCase().replaceAll(' ', '_') : statusCode
  }
  if (key === 'title') return reason
  if (key === 'type') return 'about:blank'
  return key === 'success' || key === 'ok' ? false : undefined
}

/** Makes an error's body match its status code. Properties with examples of their own stay. */
export function agreeWithStatus(
  body: JsonObject,
  shape: Shape,
  statusCode: number,
  useExamples: boolean,
): void {
  const keptBy = useExamples ? ['x-faker', ...SAMPLE_KEYWORDS] : ['x-faker']
  const objects: [JsonObject, Shape][] = [[body, shape]]
  if (isPlain(body.error)) objects.push([body.error, shape.property('error')])
  for (const [object, objectShape] of objects) {
    for (const name of Object.keys(object)) {
      const property = objectShape.property(name)
      if (keptBy.some((keyword) => property.get(keyword) !== undefined)) continue
      const value = describeStatus(squash(name), property, statusCode)
      if (value !== undefined && isValid(property, value)) object[name] = value
    }
  }
}
