import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { SpecmockError } from '@specmock/core'
import { messageOf } from '@specmock/core/internal'

/** A line of a file, with two lines before and after it. */
function codeFrame(file: string, line: number): string | undefined {
  try {
    const numbered = readFileSync(file, 'utf8')
      .split(/\r?\n/)
      .map((text, index) => `${index + 1} ${index + 1 === line ? '>' : '|'}  ${text.slice(0, 200)}`)
    return numbered.slice(Math.max(0, line - 3), line + 2).join('\n')
  } catch {
    // The error may be that this file is missing.
    return undefined
  }
}

/** An error in the form that Vite's error overlay shows. */
export function toViteError(error: unknown, specFile: string) {
  const { file, line } =
    error instanceof SpecmockError ? error : { file: undefined, line: undefined }
  const id = file ? resolve(file) : specFile
  const frame = line ? codeFrame(id, line) : undefined
  return {
    message: messageOf(error),
    stack: '',
    plugin: 'specmock',
    id,
    frame,
    loc: line ? { file: id, line, column: 0 } : undefined,
  }
}
