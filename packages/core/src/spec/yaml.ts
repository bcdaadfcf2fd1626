import { type Document, isScalar, LineCounter, parseAllDocuments } from 'yaml'
import { SpecmockError } from '../diagnostics/error.ts'
import { type Limits, limitError } from '../diagnostics/limits.ts'
import { JsonWriter, lineOf } from './yaml-to-json.ts'

const MAX_QUOTED = 80

function remedyFor(line: string): string {
  if (line === '') return 'Something above is not closed.'
  if (line.startsWith('```')) return 'Remove the Markdown fence around the document.'
  if (line.includes('\u00A0')) return 'This line has a no-break space; type an ordinary one.'
  const quoted = line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line
  return `Mend the line: ${quoted}`
}

/** A stray `---` makes an empty document. */
function isEmpty({ contents, errors }: Document): boolean {
  if (errors.length > 0) return false
  return contents === null || (isScalar(contents) && contents.value === null)
}

/**
 * Rewrites YAML as JSON text with every key on its original line. Parsing, finding lines and the
 * cache then deal with JSON alone, and aliases are measured before they take any memory.
 */
export function yamlToJson(text: string, file: string, limits: Limits): string {
  const lines = new LineCounter()
  const documents = parseAllDocuments(text, {
    lineCounter: lines,
    intAsBigInt: true,
    uniqueKeys: false,
    prettyErrors: false,
    schema: 'core',
  })
  const [document, second] = documents.filter((each) => !isEmpty(each))
  const error = document?.errors[0]
  if (error?.code === 'RESOURCE_EXHAUSTION') {
    throw limitError('The nesting', 'depth', limits, { file })
  }
  if (error) {
    const { line } = lines.linePos(error.pos[0])
    const written = text.slice(lines.lineStarts[line - 1], lines.lineStarts[line]).trim()
    throw new SpecmockError('SYNTAX_ERROR', `${error.message}. ${remedyFor(written)}`, {
      file,
      line,
    })
  }
  if (second) {
    const cause = 'A second YAML document starts here. Keep one to a file.'
    throw new SpecmockError('SYNTAX_ERROR', cause, { file, line: lineOf(second.contents, lines) })
  }
  return new JsonWriter(lines, file, limits).write(document?.contents, '', 0)
}
