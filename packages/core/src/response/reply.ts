import type { Reporter } from '../diagnostics/fields.ts'
import { Fields } from '../diagnostics/fields.ts'
import { isHeaderName, valuesByName } from '../http/headers.ts'
import { preview, toText } from '../json/text.ts'
import { asList, asNumber, isObject, isPlain, isSet, mapValues, tagOf } from '../json/values.ts'

/** Milliseconds, a range to draw from, or `'infinite'`: until `reset()` or an abort. */
export type Delay =
  number | 'infinite' | { min: number; max: number } | readonly [min: number, max: number]

export type HeaderValue = string | number | boolean

/** One server-sent event, or one JSON line. A line has only `data`. */
export interface StreamEvent {
  event?: string
  id?: string | number
  /** Text is sent as it is, and anything else as JSON. */
  data?: unknown
  /** The wait after the event before this one. */
  delay?: Delay
}

/** What to answer. Whatever it leaves out comes from the spec. */
export interface Reply {
  statusCode?: number
  headers?: Record<string, HeaderValue | readonly HeaderValue[]>
  body?: unknown
  /** The name of one of the response's `examples`. */
  example?: string
  /** Fields to merge into the body. */
  patch?: unknown
  /** Events or JSON lines to send over time, in place of a body. */
  stream?: readonly StreamEvent[]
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
  'stream',
  'delay',
  'error',
  'setScenario',
] as const
export const EVENT_KEYS = ['event', 'id', 'data', 'delay']
export const DELAY_FORMS = `milliseconds, a range such as { min: 100, max: 500 }, or 'infinite'`

function getEnds(delay: unknown): unknown[] {
  if (Array.isArray(delay)) return delay
  return isObject(delay) ? [delay.min, delay.max] : [delay, delay]
}

/** The shortest and the longest wait in milliseconds. Undefined where `delay` is not valid. */
export function delayRange(delay: unknown): [number, number] | undefined {
  if (delay === 'infinite') return [Infinity, Infinity]
  const [min, max, ...more] = getEnds(delay)
  if (typeof min !== 'number' || typeof max !== 'number' || more.length > 0) return undefined
  return min >= 0 && max >= min ? [min, max] : undefined
}

function parseHeaders(fields: Fields): Reply['headers'] {
  const written = fields.value.headers
  if (written === undefined || written === null) return undefined
  const headers =
    tagOf(written) === 'Headers' ? Object.fromEntries(valuesByName(written as Headers)) : written
  if (!isPlain(headers)) return fields.expect('headers', 'an object of names and values')
  return mapValues(headers, (value, name) => {
    if (!isHeaderName(name))
      fields.fail('headers', `${preview(name)} is not a header name. Use letters, digits and "-".`)
    return asList(value ?? []).map(toText)
  })
}

function parseDelay(fields: Fields): Delay | undefined {
  const { delay } = fields.value
  if (delay !== undefined && !delayRange(delay)) fields.expect('delay', DELAY_FORMS)
  return delay as Delay | undefined
}

function parseStream(fields: Fields): StreamEvent[] | undefined {
  const events = fields.list('stream')
  const other =
    events && ['body', 'example', 'patch'].find((key) => fields.value[key] !== undefined)
  if (other) fields.fail('stream', `A response has "stream" or "${other}", not both. Remove one.`)
  return events?.map((written, index) => {
    const pointer = `${fields.pointer}/stream/${index}`
    const event = new Fields(written, pointer, fields.reporter, 'an event', EVENT_KEYS)
    const { data } = event.value
    return { event: event.text('event'), id: event.text('id'), data, delay: parseDelay(event) }
  })
}

export function parseReply(written: unknown, pointer: string, reporter: Reporter): Reply {
  const fields = new Fields(written, pointer, reporter, 'a response', REPLY_KEYS)
  const { statusCode, body, patch, example } = fields.value
  const status = asNumber(statusCode)
  if (
    statusCode !== undefined &&
    !(status && Number.isInteger(status) && status >= 200 && status <= 599)
  ) {
    fields.expect('statusCode', 'a whole number from 200 to 599')
  }
  const delay = parseDelay(fields)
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
    stream: parseStream(fields),
    delay,
    error: fields.word('error', ['network']),
    setScenario: fields.value.setScenario === null ? null : fields.text('setScenario'),
  }
}

/** Whether a reply only adjusts an answer, and leaves its status and content to another source. */
export function isAdjustment(reply: Reply): boolean {
  const { statusCode, body, example, stream, error, delay, patch, headers, setScenario } = reply
  return (
    ![statusCode, body, example, stream, error].some(isSet) &&
    [delay, patch, headers, setScenario].some(isSet)
  )
}
