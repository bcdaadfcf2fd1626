import {
  type Document,
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  parseAllDocuments,
  type Scalar,
} from 'yaml'
import { type Limits, limitError } from '../../diagnostics/limits.ts'
import { secondDocumentError, syntaxError } from './mistakes.ts'

/** A stray `---` makes an empty document. */
function isEmpty({ contents, errors }: Document): boolean {
  if (errors.length > 0) return false
  return contents === null || (isScalar(contents) && contents.value === null)
}

function keyToYaml(key: unknown): string {
  if (!isScalar(key)) return JSON.stringify(String(key))
  const text = key.source ?? String(key.value)
  return text === '<<' && key.type === 'PLAIN' ? text : JSON.stringify(text)
}

function scalarToYaml({ value, source = '' }: Scalar): string {
  const isTyped = value === null || typeof value === 'boolean' || typeof value === 'number'
  if (!isTyped) return JSON.stringify(source)
  return source || '!!null ""'
}

/** Writes parsed nodes in YAML's flow style, where indentation does not matter. */
function toFlowStyle(root: unknown, lineOf: (node: unknown) => number): string {
  let line = 1
  function advanceTo(node: unknown): string {
    const count = Math.max(0, lineOf(node) - line)
    line += count
    return '\n'.repeat(count)
  }
  function write(node: unknown): string {
    const breaks = advanceTo(node)
    if (isAlias(node)) return `${breaks}*${node.source} `
    const anchor = (node as Node | null)?.anchor
    return `${breaks}${anchor ? `&${anchor} ` : ''}${writeContent(node)}`
  }
  function writeContent(node: unknown): string {
    if (isScalar(node)) return scalarToYaml(node)
    if (isSeq(node)) return `[${node.items.map(write).join(',')}]`
    if (isMap(node)) return `{${node.items.map(writePair).join(',')}}`
    return isPair(node) ? `{${writePair(node)}}` : 'null'
  }
  const writePair = ({ key, value }: Pair): string =>
    `${advanceTo(key)}${keyToYaml(key)}: ${write(value)}`
  return write(root)
}

/**
 * A second reading of text that js-yaml refuses, by the slower `yaml` package. That one forgives
 * some common mistakes and explains the others better. The result has the same content on the same
 * lines, in a form that js-yaml reads.
 */
export function toStrictYaml(text: string, file: string, limits: Limits): string {
  const lineCounter = new LineCounter()
  const lineOf = (node: unknown): number =>
    lineCounter.linePos((node as Node | null)?.range?.[0] ?? 0).line
  const options = { lineCounter, uniqueKeys: false, prettyErrors: false, schema: 'core' }
  const [document, second] = parseAllDocuments(text, options).filter((each) => !isEmpty(each))
  const error = document?.errors[0]
  if (error?.code === 'RESOURCE_EXHAUSTION') {
    throw limitError('The nesting', 'depth', limits, { file })
  }
  if (error) throw syntaxError(error.message, text, error.pos[0], file)
  if (second) throw secondDocumentError(file, lineOf(second.contents))
  return toFlowStyle(document?.contents, lineOf)
}
