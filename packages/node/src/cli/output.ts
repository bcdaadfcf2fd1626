import { writeAtomically } from '@specmock/core/internal'

/** Replaces control characters, so that a spec or request cannot send commands to the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')

export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`)
export const warn = (text: string): void =>
  void process.stderr.write(`warning: ${printable(text)}\n`)
export const printError = (text: string): void =>
  void process.stderr.write(`error: ${printable(text)}\n`)

/** One long path should not push every other row across the screen. */
const MAX_COLUMN_WIDTH = 60

function columnWidth(rows: string[][], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0)
  return Math.min(longest, MAX_COLUMN_WIDTH)
}

export function printTable(rows: string[][]): void {
  if (!rows[0]) return
  const widths = rows[0].map((_, column) => columnWidth(rows, column))
  const lines = rows.map((row) => {
    const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0))
    return cells.join('  ').trimEnd()
  })
  print(lines.join('\n'))
}

/** To a file, or else to standard output. */
export function writeOutput(text: string, file: string | undefined): void {
  if (!file) {
    process.stdout.write(text)
    return
  }
  writeAtomically(file, text)
  print(`Wrote ${file}`)
}
