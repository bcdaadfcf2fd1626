import { toText } from '../../json/text.ts'
import { formatCheck } from '../../schema/formats.ts'
import { compilePattern, patternTest, withoutInlineFlags } from '../../schema/pattern.ts'
import { perShape } from '../../schema/per-shape.ts'
import type { Shape } from '../../schema/shape.ts'
import type { Maker } from '../meanings/maker.ts'
import { FORMATS } from './formats.ts'

/** What all the parts of a shape require of a string. */
export interface StringConstraints {
  minLength: number
  maxLength: number
  /** The format to generate. */
  format: string | undefined
  /** Makes text in that format, if it is a known one. */
  byFormat: Maker | undefined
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
  function fits(text: string, isFromPattern = false): boolean {
    if (!fitsLength(text)) return false
    for (const check of formatChecks) if (!check(text)) return false
    for (const check of patternChecks) if (!(check(text) ?? isFromPattern)) return false
    return true
  }

  const format = chooseFormat(shape, formats)
  const byFormat = FORMATS.get(format?.toLowerCase() ?? '')
  return { minLength, maxLength, format, byFormat, patterns, fits }
}

export const getStringConstraints = perShape(readConstraints)
