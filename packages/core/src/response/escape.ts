import { essenceOf, kindOf } from '../http/media-type.ts'
import { toText, tryParseJson } from '../json/text.ts'
import { findCsvDelimiter, quoteCell, toCell, withoutFormula } from './csv.ts'
import { escapeXml, inCdata } from './xml.ts'

// Puts values into a body that a user wrote as text, so that each stays a value in its media type.

/** A template in parts: `values[n]` stands between `texts[n]` and `texts[n + 1]`. */
export interface Interpolation {
  texts: string[]
  values: unknown[]
}

/** `before` is the template's own text up to the value, with an `x` for each earlier value. */
type Escape = (text: string, before: string) => string

const LINE_BREAK = /\r\n?|\n/g
const getLastLine = (text: string): string => text.split(LINE_BREAK).at(-1) ?? ''
const isOpen = (before: string, start: string, end: string): boolean =>
  before.lastIndexOf(start) > before.lastIndexOf(end)

const inMarkup: Escape = (text, before) => {
  if (isOpen(before, '<![CDATA[', ']]>')) return inCdata(text)
  const escaped = escapeXml(text)
  return isOpen(before, '<', '>') ? escaped.replaceAll("'", '&#39;') : escaped
}

/** For a line that holds JSON. Outside a string, text that is not JSON becomes a string. */
const inJsonLine: Escape = (text, before) => {
  const quotes = getLastLine(before).replace(/\\./g, '').split('"').length - 1
  if (quotes % 2 === 1) return JSON.stringify(text).slice(1, -1)
  return tryParseJson(text) === undefined ? JSON.stringify(text) : text.replace(LINE_BREAK, ' ')
}

const inEvent: Escape = (text, before) => {
  const line = getLastLine(before)
  if (/^data: ?[{["]/.test(line)) return inJsonLine(text, before)
  const asData = text.replace(LINE_BREAK, '\ndata: ')
  if (line === '') return text && `data: ${asData}`
  return line.startsWith('data:') ? asData : text.replace(LINE_BREAK, ' ')
}

const inMultipart: Escape = (text, before) => {
  const sinceBoundary = before.slice(Math.max(0, before.lastIndexOf('\n--')))
  const isHeader = /^\n?--/.test(sinceBoundary) && !/\n\r?\n/.test(sinceBoundary)
  if (isHeader) return text.replace(/["\r\n]/g, encodeURIComponent)
  // Only a line that starts with two hyphens can be a boundary.
  const escaped = text.replace(/([\r\n])--/g, '$1 --')
  return getLastLine(before) === '' && text.startsWith('--') ? ` ${escaped}` : escaped
}

function chooseEscape(mediaType: string): Escape | undefined {
  if (/[/+]xml$|html$/.test(essenceOf(mediaType))) return inMarkup
  const kind = kindOf(mediaType)
  if (kind === 'form') return (text) => new URLSearchParams({ '': text }).toString().slice(1)
  if (kind === 'multipart') return inMultipart
  if (kind === 'lines') return inJsonLine
  return kind === 'events' ? inEvent : undefined
}

/** A value may be part of a cell, and it is the whole cell that has to be quoted. */
function fillCsv({ texts, values }: Interpolation, usualDelimiter: string): string {
  const template = texts.map((text) => text.replaceAll('\0', '')).join('\0')
  const delimiter =
    template.includes(';') && !template.includes(usualDelimiter) ? ';' : usualDelimiter
  const cells = new RegExp(`"(?:[^"]|"")*"|[^${delimiter}\\r\\n]+`, 'g')
  let used = 0
  return template.replace(cells, (cell) => {
    if (!cell.includes('\0')) return cell
    const isQuoted = /^".*"$/s.test(cell)
    const content = isQuoted ? cell.slice(1, -1).replaceAll('""', '"') : cell
    const filled = content.replaceAll('\0', () => toText(values[used++]))
    const safe = content.trimStart().startsWith('\0') ? withoutFormula(filled) : filled
    return isQuoted ? quoteCell(safe) : toCell(safe, delimiter)
  })
}

export function interpolate(interpolation: Interpolation, mediaType: string): string {
  const delimiter = findCsvDelimiter(essenceOf(mediaType))
  if (delimiter) return fillCsv(interpolation, delimiter)
  const { texts, values } = interpolation
  const escapeValue = chooseEscape(mediaType) ?? ((text) => text)
  const escaped = values.map((value, index) =>
    escapeValue(toText(value), texts.slice(0, index + 1).join('x')),
  )
  return texts.map((text, index) => text + (escaped[index] ?? '')).join('')
}
