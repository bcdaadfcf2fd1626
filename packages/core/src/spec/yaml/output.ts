import { type Limits, limitError } from '../../diagnostics/limits.ts'
import { AsciiText } from './ascii-text.ts'

/** Some JSON that has been written, which an alias or a merge key can repeat. */
export interface Span {
  text: AsciiText
  from: number
  to: number
  /** The length, with an escape counted as one character. */
  size: number
  /** The mappings and lists inside. */
  collections: number
}

/** JSON text in the making, which keeps to the lines of its YAML source and within the limits. */
export class Output {
  /** The line that the output has reached. */
  line = 1
  /** The offset of the source's line break after `line`, or -1. */
  private nextBreak: number
  private text: AsciiText
  private size = 0
  private collections = 0
  private repeatedCollections = 0
  private mergedKeys = 0
  private readonly source: string
  private readonly file: string
  private readonly limits: Limits

  constructor(source: string, file: string, limits: Limits) {
    this.source = source
    this.file = file
    this.limits = limits
    this.text = new AsciiText(source.length)
    this.nextBreak = source.indexOf('\n')
  }

  /** Adds punctuation, a line break, a number or a keyword. */
  add(json: string): void {
    this.grow(json.length)
    this.text.add(json)
  }

  addString(value: string): void {
    this.grow(value.length + 2)
    this.text.addQuoted(value)
  }

  /** Adds line breaks until the output is on the line of an offset into the source. */
  advanceTo(offset: number): void {
    while (this.nextBreak >= 0 && this.nextBreak < offset) {
      this.add('\n')
      this.line++
      this.nextBreak = this.source.indexOf('\n', this.nextBreak + 1)
    }
  }

  open(bracket: '{' | '['): void {
    this.collections++
    this.add(bracket)
  }

  close(bracket: '}' | ']'): void {
    if (!this.text.replaceLastComma(bracket)) this.add(bracket)
  }

  startSpan(): Span {
    const { text, size, collections } = this
    return { text, from: text.length, to: text.length, size: -size, collections: -collections }
  }

  endSpan(span: Span): Span {
    span.to = this.text.length
    span.size += this.size
    span.collections += this.collections
    return span
  }

  repeat({ text, from, to, size, collections }: Span): void {
    this.grow(size)
    this.collections += collections
    this.repeatedCollections += collections
    this.text.addOnOneLine(text, from, to)
  }

  /** A merged key takes time even where it is overridden, and so adds nothing to the size. */
  countMergedKeys(count: number): void {
    this.mergedKeys += count
    if (this.mergedKeys > this.limits.values) {
      this.failLimit('The number of merged YAML keys', 'values')
    }
  }

  /** Takes a member of a mapping out again, with its comma. */
  erase({ from, to }: Span): void {
    this.text.blank(from, to + 1)
  }

  /** Runs `write` and leaves its text out. Spans of that text can still be repeated. */
  aside<T>(write: () => T): T {
    const { text, line, nextBreak } = this
    this.text = new AsciiText(0)
    const result = write()
    Object.assign(this, { text, line, nextBreak })
    return result
  }

  finish(): string {
    // A parsed mapping takes up to 30 times the memory of its text.
    if (this.repeatedCollections > this.limits.values) {
      this.failLimit('The number of mappings and lists that YAML aliases repeat', 'values')
    }
    return this.text.toString()
  }

  failLimit(what: string, name: keyof Limits): never {
    throw limitError(what, name, this.limits, { file: this.file, line: this.line })
  }

  private grow(size: number): void {
    this.size += size
    if (this.size > this.limits.specBytes) {
      this.failLimit('The size with YAML aliases expanded', 'specBytes')
    }
  }
}
