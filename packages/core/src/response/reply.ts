import type { Reporter } from '../diagnostics/fields.ts'
import { Fields } from '../diagnostics/fields.ts'
import { isHeaderName } from '../http/headers.ts'
import { preview, toText } from '../json/text.ts'
import { asList, asNumber, isObject, isPlain, mapValues, tagOf } from '../json/values.ts'

/** Milliseconds, a range to draw from, or `'infinite'`: until `reset()` or an abort. */
export type Delay =
  number | 'infinite' | { min: number; max: number } | readonly [min: number, max: number]

export type HeaderValue = string | number | boolean

/** What to answer. Whatever it leaves out comes from the spec. */
export interface Reply {
  statusCode?: number
  headers?: Record<string, HeaderValue | readonly HeaderValue[]>
  body?: unknown
  /** The name of one of the response's `examples`. */
  example?: string
  /** Fields to merge into the body. */
  patch?: unknown
  delay?: Delay
  /** Fails as a dropped connection does. */
  error?: 'network'
  /** The scenario to move to; null for none. */
  setScenario?: string | null
}

export const REPLY_KEYS = [
  'statusCode',
  'headers',
  'body',
  'example',
  'patch',
  'delay',
  'error',
  'setScenario',
] as const
export const DELAY_FORMS = `milliseconds, a range such as { min: 100, max: 500 }, or 'infinite'`

function endsOf(delay: unknown): unknown[] {
  if (Array.isArray(delay)) return delay
  return isObject(delay) ? [delay.min, delay.max] : [delay, delay]
}

/** The shortest and the longest wait in milliseconds. Undefined where `delay` is not valid. */
export function delayRange(delay: unknown): [number, number] | undefined {
  if (delay === 'infinite') return [Infinity, Infinity]
  const [min, max, ...more] = endsOf(delay)
  if (typeof min !== 'number' || typeof max !== 'number' || more.length > 0) return undefined
  return min >= 0 && max >= min ? [min, max] : undefined
}

function parseHeaders(fields: Fields): Reply['headers'] {
  const written = fields.value.headers
  if (written === undefined || written === null) return undefined
  const headers = tagOf(written) === 'Headers' ? Object.fromEntries(written as Headers) : written
  if (!isPlain(headers)) return fields.expect('headers', 'an object of names and values')
  return mapValues(headers, (value, name) => {
    if (!isHeaderName(name))
      fields.fail('headers', `${preview(name)} is not a header name. Use letters, digits and "-".`)
    return asList(value ?? []).map(toText)
  })
}

export function parseReply(written: unknown, pointer: string, reporter: Reporter): Reply {
  const fields = new Fields(written, pointer, reporter, 'a response', REPLY_KEYS)
  const { statusCode, body, patch, delay, example } = fields.value
  const status = asNumber(statusCode)
  if (
    statusCode !== undefined &&
    !(status && Number.isInteger(status) && status >= 200 && status <= 599)
  ) {
    fields.expect('statusCode', 'a whole number from 200 to 599')
  }
  if (delay !== undefined && !delayRange(delay)) fields.expect('delay', DELAY_FORMS)
  if (patch !== undefined && !isPlain(patch))
    fields.expect('patch', 'an object of the fields to change')
  if (body !== undefined && example !== undefined)
    fields.fail('example', 'A response has "body" or "example", not both. Remove one.')
  return {
    statusCode: status,
    headers: parseHeaders(fields),
    body,
    example: fields.text('example'),
    patch,
    delay: delay as Delay | undefined,
    error: fields.word('error', ['network']),
    setScenario: fields.value.setScenario === null ? null : fields.text('setScenario'),
  }
}
