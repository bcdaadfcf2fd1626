import { EVENT_ID, type Event, getScalarValue, parseEvents, YAMLException } from 'js-yaml'
import { type Limits, limitError } from '../../diagnostics/limits.ts'
import { lineAt } from '../../json/lines.ts'
import { hasMoreMatches } from '../../json/text.ts'
import { JsonWriter, type NodeEvent, offsetOf } from './json-writer.ts'
import { secondDocumentError, syntaxError, UnusualYaml } from './mistakes.ts'
import { typeOfScalar } from './scalars.ts'

/** The `yaml` package needs about 50 times a text's size in memory. */
const MAX_LENGTH_TO_REREAD = 4_000_000

/** The parser holds about 200 bytes for each value, so they are counted before it runs. */
function checkValueCount(text: string, file: string, limits: Limits): void {
  // Before each value stands a key's colon, a list's dash or a comma.
  const mark = /[:-]\s|,/g
  if (text.length <= limits.values * 2 || !hasMoreMatches(text, mark, limits.values)) return
  const line = lineAt(text, mark.lastIndex - 1)
  throw limitError('The number of YAML values', 'values', limits, { file, line })
}

function isEmpty(text: string, event: NodeEvent): boolean {
  if (event.type !== EVENT_ID.SCALAR) return false
  return typeOfScalar(text, event, getScalarValue(text, event)) === 'null'
}

/** The index of each document's first node. A stray `---` makes an empty one, which is skipped. */
function findDocuments(text: string, events: Event[]): number[] {
  const starts: number[] = []
  for (let index = 1; index < events.length; index++) {
    if (events[index - 1]?.type !== EVENT_ID.DOCUMENT) continue
    const event = events[index] as Event
    if (event.type !== EVENT_ID.POP && !isEmpty(text, event as NodeEvent)) starts.push(index)
  }
  return starts
}

function convert(text: string, file: string, limits: Limits): string {
  // The writer enforces the limit on nesting, and a stack overflow is reported as the same.
  const events = parseEvents(text, { maxDepth: Infinity })
  const [first, second] = findDocuments(text, events)
  if (second !== undefined) {
    throw secondDocumentError(file, lineAt(text, offsetOf(events[second] as NodeEvent)))
  }
  return first === undefined ? 'null' : new JsonWriter(text, events, file, limits).write(first)
}

/** The standard forbids a control character and a closing bracket that is not indented. */
function isForgivable(text: string, { reason, mark }: YAMLException): boolean {
  if (/non-printable|valid JSON character/.test(reason)) return true
  return reason === 'deficient indentation' && /[\]}]/.test(text.charAt(mark?.position ?? -1))
}

/**
 * Rewrites YAML as JSON text with every key on its original line. Parsing, finding lines and the
 * cache then deal with JSON alone, and aliases are measured before they become objects.
 */
export async function yamlToJson(text: string, file: string, limits: Limits): Promise<string> {
  checkValueCount(text, file, limits)
  try {
    return convert(text, file, limits)
  } catch (error) {
    const isRefusal = error instanceof YAMLException
    if (!isRefusal && !(error instanceof UnusualYaml)) throw error
    if (isRefusal && text.length > MAX_LENGTH_TO_REREAD && !isForgivable(text, error)) {
      throw syntaxError(error.reason, text, error.mark?.position ?? 0, file)
    }
  }
  const { toStrictYaml } = await import('./lenient.ts')
  return convert(toStrictYaml(text, file, limits), file, limits)
}
