import { toText } from '../json/text.ts'
import { remember } from '../json/values.ts'
import { formatCheck } from '../schema/formats.ts'
import { canBacktrackBadly, compilePattern, SAFE_LENGTH } from '../schema/pattern.ts'
import type { Shape } from '../schema/shape.ts'
import { withoutInlineFlags } from './regex-parser.ts'

/** What all the parts of a shape require of a string. */
export interface StringConstraints {
  minLength: number
  maxLength: number
  /** The format to generate. */
  format: string | undefined
  patterns: string[]
  /**
   * Whether text meets the lengths, formats and patterns. Long text is not tested against a pattern
   * that could hang on it: the text passes only if it was generated from the pattern.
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

function patternCheck(pattern: string): (text: string, isFromPattern: boolean) => boolean {
  const regex = compilePattern(pattern)
  const canHang = canBacktrackBadly(pattern)
  return (text, isFromPattern) => {
    if (canHang && text.length > SAFE_LENGTH) return isFromPattern
    return regex?.test(text) ?? true
  }
}

function readConstraints(shape: Shape): StringConstraints {
  const [minLength, maxLength] = shape.range('Length')
  const patterns = shape.all('pattern').filter(isUsablePattern)
  const formats = shape.all('format').map(toText)
  const patternChecks = patterns.map(patternCheck)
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
    patternChecks.every((check) => check(text, isFromPattern))

  return { minLength, maxLength, format: chooseFormat(shape, formats), patterns, fits }
}

const cache = new WeakMap<Shape, StringConstraints>()

export const stringConstraintsOf = (shape: Shape): StringConstraints =>
  remember(cache, shape, () => readConstraints(shape))
