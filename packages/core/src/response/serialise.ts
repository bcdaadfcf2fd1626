import { toEvent, toLine } from '../http/events.ts'
import { essenceOf, kindOf } from '../http/media-type.ts'
import { stringifyJson, toText } from '../json/text.ts'
import { asList, isPlain } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'

import { escapeXml, toXml } from './xml.ts'

const BOUNDARY = 'specmock-boundary-7d41c9'

function pairsOf(value: unknown, name = ''): [string, string][] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => pairsOf(item, isPlain(item) ? `${name}[${index}]` : name))
  if (isPlain(value))
    return Object.entries(value).flatMap(([key, item]) =>
      pairsOf(item, name ? `${name}[${key}]` : key),
    )
  return value === undefined ? [] : [[name, value === null ? '' : toText(value)]]
}

function toMultipart(value: unknown): string {
  const parts = Object.entries(isPlain(value) ? value : { value }).map(([name, item]) => {
    const type = typeof item === 'object' ? 'Content-Type: application/json\r\n' : ''
    const quoted = name.replace(/["\r\n]/g, encodeURIComponent)
    const disposition = `Content-Disposition: form-data; name="${quoted}"\r\n`
    return `--${BOUNDARY}\r\n${disposition}${type}\r\n${toText(item)}\r\n`
  })
  return `${parts.join('')}--${BOUNDARY}--\r\n`
}

function toCsv(value: unknown, delimiter: string): string {
  const rows = asList(value)
  const cell = (item: unknown): string => {
    const text = item === undefined || item === null ? '' : toText(item)
    return /["\r\n]/.test(text) || text.includes(delimiter)
      ? `"${text.replaceAll('"', '""')}"`
      : text
  }
  const columns = [...new Set(rows.flatMap((row) => (isPlain(row) ? Object.keys(row) : [])))]
  const table = rows.map((row) =>
    isPlain(row) ? columns.map((column) => row[column]) : asList(row),
  )
  return [...(columns.length > 0 ? [columns] : []), ...table]
    .map((row) => `${row.map(cell).join(delimiter)}\r\n`)
    .join('')
}

function toPlainText(value: unknown, type: string): string {
  if (/csv$|tab-separated/.test(type)) return toCsv(value, type.endsWith('csv') ? ',' : '\t')
  // JSON is YAML too.
  const text = typeof value === 'object' ? stringifyJson(value, 2) : toText(value)
  return type === 'text/html' ? `<!doctype html>\n<pre>${escapeXml(text)}</pre>\n` : text
}

/** Data as text in a media type other than JSON. */
export function serialise(
  value: unknown,
  mediaType: string,
  shape: Shape,
): { payload: string; contentType: string } {
  const as = (payload: string, contentType = mediaType) => ({ payload, contentType })
  switch (kindOf(mediaType)) {
    case 'xml':
      return as(toXml(value, shape))
    case 'form':
      return as(new URLSearchParams(pairsOf(isPlain(value) ? value : { value })).toString())
    case 'multipart':
      return as(toMultipart(value), `${essenceOf(mediaType)}; boundary=${BOUNDARY}`)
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
