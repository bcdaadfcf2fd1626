import { toEvent, toLine } from '../http/events.ts'
import { essenceOf, kindOf } from '../http/media-type.ts'
import type { Payload } from '../http/response.ts'
import { stringifyJson, toText } from '../json/text.ts'
import { asList, isPlain } from '../json/values.ts'
import { findCsvDelimiter, toCsv } from './csv.ts'
import type { Format } from './format.ts'
import { toMultipart } from './multipart.ts'
import { escapeXml, toXml } from './xml.ts'

function toPairs(value: unknown, name = ''): [string, string][] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => toPairs(item, isPlain(item) ? `${name}[${index}]` : name))
  if (isPlain(value))
    return Object.entries(value).flatMap(([key, item]) =>
      toPairs(item, name ? `${name}[${key}]` : key),
    )
  return value === undefined ? [] : [[name, value === null ? '' : toText(value)]]
}

function toPlainText(value: unknown, type: string): string {
  const delimiter = findCsvDelimiter(type)
  if (delimiter) return toCsv(value, delimiter)
  // JSON is YAML too.
  const text = typeof value === 'object' ? stringifyJson(value, 2) : toText(value)
  return type === 'text/html' ? `<!doctype html>\n<pre>${escapeXml(text)}</pre>\n` : text
}

/** Data as text in a media type other than JSON. */
export async function serialise(
  value: unknown,
  format: Format,
): Promise<{ payload: Payload; contentType: string }> {
  const { mediaType, shape } = format
  const as = (payload: string) => ({ payload, contentType: mediaType })
  switch (kindOf(mediaType)) {
    case 'xml':
      return as(toXml(value, shape))
    case 'form':
      return as(new URLSearchParams(toPairs(isPlain(value) ? value : { value })).toString())
    case 'multipart':
      return toMultipart(value, format)
    case 'events':
      return as(asList(value).map(toEvent).join(''))
    case 'lines':
      return as(
        asList(value)
          .map((item) => toLine(item, mediaType))
          .join(''),
      )
    default:
      return as(toPlainText(value, essenceOf(mediaType)))
  }
}
