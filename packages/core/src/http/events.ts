import { stringifyJson, toText } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { isPlain } from '../json/values.ts'
import { kindOf } from './media-type.ts'

// Server-sent events and JSON lines.

const EVENT_FIELDS = ['data', 'event', 'id', 'retry']

export function isStreamType(mediaType: string): boolean {
  const kind = kindOf(mediaType)
  return kind === 'events' || kind === 'lines'
}

/** Whether text is already written as events, and not just the data of one. */
export const isFramed = (text: string): boolean => /^\s*(data|event|id|retry)?:/.test(text)

/** A client dispatches an event only after the blank line that ends it. */
export function closeLastEvent(text: string): string {
  if (/(\r?\n){2}$/.test(text)) return text
  return text.endsWith('\n') ? `${text}\n` : `${text}\n\n`
}

/** Line breaks in a value cannot start another field or event. */
export function writeEvent({ data, ...fields }: JsonObject): string {
  const head = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${toText(value).replace(/[\r\n]+/g, ' ')}\n`)
  const lines = toText(data).split(/\r\n?|\n/)
  return `${head.join('')}${lines.map((line) => `data: ${line}\n`).join('')}\n`
}

/** An item of a list as an event. It is the event's data, unless it has an event's own fields. */
export function toEvent(item: unknown): string {
  const isEvent =
    isPlain(item) && 'data' in item && Object.keys(item).every((key) => EVENT_FIELDS.includes(key))
  return writeEvent(isEvent ? item : { data: item })
}

export function toLine(item: unknown, mediaType: string): string {
  const recordSeparator = mediaType.includes('json-seq') ? '\x1e' : ''
  return `${recordSeparator}${stringifyJson(item)}\n`
}
