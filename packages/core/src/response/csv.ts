import { toText } from '../json/text.ts'
import { asList, isPlain } from '../json/values.ts'

/** Undefined for a media type that is no table. */
export function findCsvDelimiter(essence: string): string | undefined {
  if (essence.endsWith('csv')) return ','
  return essence.includes('tab-separated') ? '\t' : undefined
}

/** These start as a formula does, and are none: a number, a phone number, a handle or a dash. */
const HARMLESS = /^([+-]?\d[\d.]*(e[+-]?\d+)?|\+\d[\d ().-]*( ?x\d+)?|@\w+|-+)$/i

/** A spreadsheet shows a cell that starts with an apostrophe as text. */
export const withoutFormula = (text: string): string =>
  /^(\s*[=+@-]|[\t\r])/.test(text) && !HARMLESS.test(text) ? `'${text}` : text

export const quoteCell = (text: string): string => `"${text.replaceAll('"', '""')}"`

export const toCell = (text: string, delimiter: string): string =>
  /["\r\n]/.test(text) || text.includes(delimiter) ? quoteCell(text) : text

export function toCsv(value: unknown, delimiter: string): string {
  const rows = asList(value)
  const cell = (item: unknown): string => toCell(withoutFormula(toText(item ?? '')), delimiter)
  const columns = [...new Set(rows.flatMap((row) => (isPlain(row) ? Object.keys(row) : [])))]
  const table = rows.map((row) =>
    isPlain(row) ? columns.map((column) => row[column]) : asList(row),
  )
  return [...(columns.length > 0 ? [columns] : []), ...table]
    .map((row) => `${row.map(cell).join(delimiter)}\r\n`)
    .join('')
}
