import { toText } from '../json/text.ts'
import { remember } from '../json/values.ts'
import { formatCheck } from '../schema/formats.ts'
import { compilePattern, patternTest, withoutInlineFlags } from '../schema/pattern.ts'
import type { Shape } from '../schema/shape.ts'

/** What all the parts of a shape require of a string. */
export interface StringConstraints {
  minLength: number
  maxLength: number
  /** The format to generate. */
  format: string | undefined
  patterns: string[]
  /**
   * Whether text meets the lengths, formats and patterns. Text that a pattern cannot be tested on
   * passes only if it was generated from the pattern.
   */
  fits(text: string, isFromPattern?: boolean): boolean
}

function isUsablePattern(pattern: unknown): pattern is string {
  return typeof pattern === 'string' && compilePattern(withoutInlineFlags(pattern)) !== undefined
}

/** Of several formats, one that can be validated is preferred. */
function chooseFormat(shape: Shape, formats: string[]): string | undefined {
  if (formats.length > 0) return formats.findLast((format) => formatCheck(format)) ?? formats.at(-1)
  return shape.get('contentEncoding') === 'base64' ? 'byte' : undefined
}

function readConstraints(shape: Shape): StringConstraints {
  const [minLength, maxLength] = shape.range('Length')
  const patterns = shape.all('pattern').filter(isUsablePattern)
  const formats = shape.all('format').map(toText)
  const patternChecks = patterns.flatMap((pattern) => patternTest(pattern) ?? [])
  const formatChecks = formats.flatMap((format) => formatCheck(format) ?? [])

  function fitsLength(text: string): boolean {
    // Lengths are in code points. Counting those is slow, so it is skipped where it cannot matter.
    if (minLength === 0 && text.length <= maxLength) return true
    const { length } = [...text]
    return length >= minLength && length <= maxLength
  }
  const fits = (text: string, isFromPattern = false): boolean =>
    fitsLength(text) &&
    formatChecks.every((check) => check(text)) &&
    patternChecks.every((check) => check(text) ?? isFromPattern)

  return { minLength, maxLength, format: chooseFormat(shape, formats), patterns, fits }
}

const cache = new WeakMap<Shape, StringConstraints>()

export const stringConstraintsOf = (shape: Shape): StringConstraints =>
  remember(cache, shape, () => readConstraints(shape))
