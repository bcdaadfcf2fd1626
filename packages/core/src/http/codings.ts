import { readBytes } from './bytes.ts'

const FORMATS = new Map([
  ['x-gzip', 'gzip'],
  ['br', 'brotli'],
])
/** Clients also put a charset or `identity` in Content-Encoding, which changes no bytes. */
const COMPRESSIONS = /^(x-)?(gzip|deflate|br|zstd|compress)$/

/** The compressions in Content-Encoding, in the order in which they were applied. */
export function codingsOf(headers: Headers): string[] {
  const written = headers.get('content-encoding')?.toLowerCase().split(',') ?? []
  return written.map((coding) => coding.trim()).filter((coding) => COMPRESSIONS.test(coding))
}

const streamFor = (coding: string): DecompressionStream =>
  new DecompressionStream((FORMATS.get(coding) ?? coding) as CompressionFormat)

/** Runtimes differ in the formats that they have. */
export function canDecompress(coding: string): boolean {
  try {
    streamFor(coding)
    return true
  } catch {
    return false
  }
}

/** Undefined as soon as the result proves longer than `limit`. */
export async function decompress(
  bytes: Uint8Array,
  codings: string[],
  limit: number,
): Promise<Uint8Array | undefined> {
  // A test or a proxy may keep the header of a body that is already decompressed.
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  if (codings.at(-1)?.endsWith('gzip') && !isGzip) return bytes
  let stream = new Response(bytes as BodyInit).body as ReadableStream
  for (const coding of codings.toReversed()) stream = stream.pipeThrough(streamFor(coding))
  return readBytes(new Response(stream), limit)
}
