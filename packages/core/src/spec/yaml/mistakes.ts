import { SpecmockError } from '../../diagnostics/error.ts'
import { lineAt } from '../../json/lines.ts'
import { capitalise } from '../../json/names.ts'

const MAX_QUOTED = 80

/** Valid YAML that the two parsers read differently. It is left to the `yaml` package. */
export class UnusualYaml extends Error {}

function remedyFor(line: string): string {
  if (line === '') return 'Something above is not closed.'
  if (line.startsWith('```')) return 'Remove the Markdown fence around the document.'
  if (line.includes('\u00A0')) return 'This line has a no-break space; type an ordinary one.'
  const quoted = line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line
  return `Mend the line: ${quoted}`
}

/** A parser's reason for stopping at an offset, with the line and a remedy. */
export function syntaxError(reason: string, text: string, offset: number, file: string): Error {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
  const end = text.indexOf('\n', offset)
  const written = text.slice(start, end < 0 ? undefined : end).trim()
  const location = { file, line: lineAt(text, offset) }
  return new SpecmockError('SYNTAX_ERROR', `${capitalise(reason)}. ${remedyFor(written)}`, location)
}

export function secondDocumentError(file: string, line: number): Error {
  const cause = 'A second YAML document starts here. Keep one to a file.'
  return new SpecmockError('SYNTAX_ERROR', cause, { file, line })
}
