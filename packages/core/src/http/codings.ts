import { concatBytes, readBytes } from './bytes.ts'

/** Clients also put a charset or `identity` in Content-Encoding, which changes no bytes. */
const COMPRESSIONS = /^(?:x-)?(gzip|deflate|br|zstd|compress)$/

/** The compressions in Content-Encoding, in the order in which they were applied. */
export function codingsOf(headers: Headers): string[] {
  const written = headers.get('content-encoding')?.toLowerCase().split(',') ?? []
  return written.flatMap((coding) => COMPRESSIONS.exec(coding.trim())?.[1] ?? [])
}

/** Each format's name for DecompressionStream, and its function in node:zlib. */
const FORMATS = new Map<string, { web: string; node: string }>([
  ['gzip', { web: 'gzip', node: 'gunzip' }],
  ['deflate', { web: 'deflate', node: 'inflate' }],
  ['deflate-raw', { web: 'deflate-raw', node: 'inflateRaw' }],
  ['br', { web: 'brotli', node: 'brotliDecompress' }],
  ['zstd', { web: 'zstd', node: 'zstdDecompress' }],
])

type ZlibFunction = (
  bytes: Uint8Array,
  options: { info: true; maxOutputLength: number },
  done: (
    error: { code?: string } | null,
    result: { buffer: Uint8Array; engine: { bytesWritten: number } },
  ) => void,
) => void

/** The first bytes of the formats that have fixed ones. zstd may start with a frame to skip. */
const SIGNATURES = new Map([
  ['gzip', /^31,139,/],
  ['zstd', /^(40,181,47,253|(8\d|9[0-5]),42,77,24)$/],
])
/** The largest buffer that every Node can make. */
const MAX_OUTPUT = 2 ** 31 - 1

/** Node's zlib has brotli and zstd in versions whose DecompressionStream lacks them. */
function findInZlib(format: string): ZlibFunction | undefined {
  const name = FORMATS.get(format)?.node
  const zlib: object | undefined = globalThis.process?.getBuiltinModule?.('node:zlib')
  return name ? (zlib as Partial<Record<string, ZlibFunction>> | undefined)?.[name] : undefined
}

const createStream = (format: string): DecompressionStream =>
  new DecompressionStream((FORMATS.get(format)?.web ?? format) as CompressionFormat)

/** Runtimes differ in the formats that they have. */
export function canDecompress(coding: string): boolean {
  try {
    return Boolean(findInZlib(coding) ?? createStream(coding))
  } catch {
    return false
  }
}

/** Servers mistake gzip and deflate for each other, and send deflate without its zlib header. */
function detectFormat(bytes: Uint8Array, coding: string): string | undefined {
  const start = bytes.subarray(0, 4).join()
  const [first = 0, second = 0] = bytes
  if (SIGNATURES.get(coding)?.test(start)) return coding
  if (coding === 'zstd') return undefined
  if (coding !== 'gzip' && coding !== 'deflate') return coding
  if (SIGNATURES.get('gzip')?.test(start)) return 'gzip'
  const hasZlibHeader = (first * 256 + second) % 31 === 0
  if (coding === 'gzip') return hasZlibHeader && first === 0x78 ? 'deflate' : undefined
  return hasZlibHeader && (first & 0x0f) === 8 ? 'deflate' : 'deflate-raw'
}

async function undo(bytes: Uint8Array, format: string, limit: number) {
  const inZlib = findInZlib(format)
  if (!inZlib) {
    const stream = new Response(bytes as BodyInit).body as ReadableStream
    return readBytes(new Response(stream.pipeThrough(createStream(format))), limit)
  }
  const frames: Uint8Array[] = []
  let [rest, room] = [bytes, Math.min(Math.floor(limit), MAX_OUTPUT - 1)]
  // zlib stops after the first of zstd's frames.
  do {
    const [error, frame] = await new Promise<Parameters<Parameters<ZlibFunction>[2]>>((resolve) =>
      inZlib(rest, { info: true, maxOutputLength: room + 1 }, (...outcome) => resolve(outcome)),
    )
    if (error?.code === 'ERR_BUFFER_TOO_LARGE') return undefined
    if (error) throw error
    room -= frame.buffer.length
    if (room < 0) return undefined
    frames.push(frame.buffer)
    rest = rest.subarray(frame.engine.bytesWritten)
    // Plain text can begin as a short stream of a format without a signature does.
    if (rest.length > 0 && !SIGNATURES.has(format)) {
      throw new Error('more data follows the compressed data')
    }
  } while (format === 'zstd' && rest.length > 0)
  return concatBytes(frames)
}

/**
 * Undefined as soon as the result proves longer than `limit`. Rejects for damaged data. A client or
 * a proxy may keep the header of a body that it has decompressed: where the first bytes show that,
 * the result is `bytes` itself.
 */
export async function decompress(
  bytes: Uint8Array,
  codings: string[],
  limit: number,
): Promise<Uint8Array | undefined> {
  let plain: Uint8Array | undefined = bytes
  for (const coding of codings.toReversed()) {
    const format: string | undefined = plain && detectFormat(plain, coding)
    if (!plain || !format) break
    plain = await undo(plain, format, limit)
  }
  return plain
}
