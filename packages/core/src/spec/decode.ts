import { SpecmockError } from '../diagnostics/error.ts'
import { lineAt } from '../json/lines.ts'

function detectEncoding([a, b, c, d]: Uint8Array): string {
  const hasLittleEndianBom = a === 0xff && b === 0xfe
  const hasBigEndianBom = a === 0xfe && b === 0xff
  if ((hasLittleEndianBom && c === 0 && d === 0) || (a === 0 && b === 0)) return 'utf-32'
  // A spec starts with an ASCII character. In UTF-16, one of its two bytes is zero.
  if (hasLittleEndianBom || b === 0) return 'utf-16le'
  if (hasBigEndianBom || a === 0) return 'utf-16be'
  return 'utf-8'
}

/** Text from a file's bytes. A legacy code page cannot be detected, so `fallback` names one. */
export function decodeText(bytes: Uint8Array, file: string, fallback?: string): string {
  const encoding = detectEncoding(bytes)
  if (encoding === 'utf-32') {
    throw new SpecmockError(
      'SOURCE_UNREADABLE',
      'This is UTF-32 or not text at all. Save it as UTF-8.',
      { file },
    )
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    if (fallback) return decodeLegacy(bytes, fallback)
    const text = new TextDecoder(encoding).decode(bytes)
    const line = lineAt(text, text.indexOf('\uFFFD'))
    const cause = `This is not valid ${encoding.toUpperCase()}; it may be in a legacy code page.`
    const remedy =
      "Save it as UTF-8, or name its encoding with the option encoding, such as 'windows-1252'."
    throw new SpecmockError('SOURCE_UNREADABLE', `${cause} ${remedy}`, { file, line })
  }
}

function decodeLegacy(bytes: Uint8Array, encoding: string): string {
  try {
    // Streaming avoids a shortcut in some Node versions that reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding)
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw new SpecmockError(
      'INVALID_OPTION',
      `Unknown encoding "${encoding}". Use a label such as 'windows-1252'.`,
    )
  }
}
