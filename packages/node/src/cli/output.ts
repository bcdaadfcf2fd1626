import { writeAtomically } from '../files/write.ts'

/** Text from a spec or a request cannot send commands to the terminal. */
const inert = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')

export const print = (text: string): void => void process.stdout.write(`${inert(text)}\n`)
export const warn = (text: string): void => void process.stderr.write(`warning: ${inert(text)}\n`)
export const printError = (text: string): void =>
  void process.stderr.write(`error: ${inert(text)}\n`)

export function printTable(rows: string[][]): void {
  // One long path should not push every other row across the screen.
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.min(
      60,
      rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
    ),
  )
  if (rows.length > 0)
    print(
      rows
        .map((row) =>
          row
            .map((cell, column) => cell.padEnd(widths[column] ?? 0))
            .join('  ')
            .trimEnd(),
        )
        .join('\n'),
    )
}

/** To a file, or else to standard output. */
export async function emit(text: string, file: string | undefined): Promise<void> {
  if (!file) return void process.stdout.write(text)
  await writeAtomically(file, text)
  print(`Wrote ${file}`)
}
