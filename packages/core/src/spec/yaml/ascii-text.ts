const NEWLINE = 0x0a
const SPACE = 0x20
const QUOTE = 0x22
const COMMA = 0x2c
const BACKSLASH = 0x5c
const TILDE = 0x7e

function escapeOf(code: number): string {
  if (code === NEWLINE) return '\\n'
  if (code === QUOTE) return '\\"'
  if (code === BACKSLASH) return '\\\\'
  return `\\u${code.toString(16).padStart(4, '0')}`
}

/**
 * JSON text that is built in bytes, as a million small strings would take far more time and memory.
 * It is all ASCII, which V8 stores in one byte a character instead of two.
 */
export class AsciiText {
  length = 0
  private bytes: Uint8Array

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity)
  }

  add(ascii: string): void {
    this.reserve(ascii.length)
    for (let index = 0; index < ascii.length; index++) {
      this.bytes[this.length++] = ascii.charCodeAt(index)
    }
  }

  /** Adds any text as a JSON string. */
  addQuoted(text: string): void {
    this.reserve(text.length + 2)
    this.bytes[this.length++] = QUOTE
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code >= SPACE && code <= TILDE && code !== QUOTE && code !== BACKSLASH) {
        this.bytes[this.length++] = code
      } else {
        this.add(escapeOf(code))
        this.reserve(text.length - index)
      }
    }
    this.bytes[this.length++] = QUOTE
  }

  /** Adds a part of this or another text, with spaces in place of its line breaks. */
  addOnOneLine(source: AsciiText, from: number, to: number): void {
    this.reserve(to - from)
    const copy = this.bytes.subarray(this.length, this.length + to - from)
    copy.set(source.bytes.subarray(from, to))
    for (let at = copy.indexOf(NEWLINE); at >= 0; at = copy.indexOf(NEWLINE, at)) copy[at] = SPACE
    this.length += copy.length
  }

  blank(from: number, to: number): void {
    this.bytes.fill(SPACE, from, to)
  }

  /** Tells whether the text ended in a comma, apart from line breaks. */
  replaceLastComma(char: string): boolean {
    let last = this.length - 1
    while (this.bytes[last] === NEWLINE) last--
    if (this.bytes[last] !== COMMA) return false
    this.bytes[last] = char.charCodeAt(0)
    return true
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.length))
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return
    const larger = new Uint8Array((this.length + count) * 2)
    larger.set(this.bytes.subarray(0, this.length))
    this.bytes = larger
  }
}
