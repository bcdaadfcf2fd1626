import {
  cancelStream,
  decodeAs,
  kindOf,
  type Limits,
  lazyCodings,
  limitError,
  messageOf,
  type Redactor,
  readBytes,
} from '@specmock/core/internal'

/** A body without its compression, or why it is not recorded. */
export type RecordedBody = { bytes: Buffer; text: string } | { whyLeftOut: string; brokeOff?: true }

/** It starts each value of `application/json-seq`. */
const RECORD_SEPARATOR = '\x1e'

/** A byte order mark outweighs the charset. */
function decodeText(bytes: Buffer, mimeType: string): string {
  const marked = { fffe: 'charset=utf-16le', feff: 'charset=utf-16be' }[bytes.toString('hex', 0, 2)]
  return decodeAs(bytes, marked ?? mimeType)
}

/** Whether a body reads as text, perhaps in a wrong charset, which compressed data does not. */
function isReadable(text: string): boolean {
  if (/[^\P{Cc}\s\x80-\x9f]/u.test(text.replaceAll(RECORD_SEPARATOR, ''))) return false
  return !text.includes('\uFFFD') || /^\s*[{[<]/.test(text)
}

function explainUndecodable(headers: Headers, lacksZstd: boolean): string {
  const cause = `It cannot be decoded from "${headers.get('content-encoding')}"`
  const remedy = lacksZstd
    ? 'Use Node 22.15 or later, or take zstd out of Accept-Encoding.'
    : 'Check the sender, or send "Accept-Encoding: identity".'
  return `${cause}, and so cannot be searched for secrets. ${remedy}`
}

async function decodeBody(
  sent: Uint8Array,
  headers: Headers,
  limit: number,
): Promise<RecordedBody | undefined> {
  const { canDecompress, codingsOf, decompress } = await lazyCodings.load()
  const codings = sent.length > 0 ? codingsOf(headers) : []
  let isDamaged = false
  const plain = await decompress(sent, codings, limit).catch(() => {
    isDamaged = true
    return sent
  })
  if (!plain) return undefined
  const mimeType = headers.get('content-type') ?? ''
  const kind = kindOf(mimeType)
  const isFile = mimeType !== '' && (kind === 'binary' || kind === 'multipart')
  const bytes = Buffer.from(plain.buffer, plain.byteOffset, plain.length)
  const text = decodeText(bytes, mimeType)

  // Despite Content-Encoding, some clients give MSW a body that is already decompressed.
  const isLabelled = (headers.get('content-encoding') || 'identity') !== 'identity'
  if (isLabelled && plain === sent && !isReadable(text)) {
    // Brotli and deflate have no signature, so a plain file fails as a damaged one does.
    const last = codings.at(-1)
    const mayBePlain = last === 'br' || last === 'deflate' || !isDamaged
    const lacksZstd = codings.includes('zstd') && !canDecompress('zstd')
    if (!isFile || !mayBePlain) return { whyLeftOut: explainUndecodable(headers, lacksZstd) }
  }
  if (mimeType !== '' && !isFile && text.includes('\0')) {
    const cause = `It is not the text that "${mimeType}" stands for`
    const remedy = 'Mend its Content-Type or Content-Encoding.'
    return { whyLeftOut: `${cause}, and so cannot be searched for secrets. ${remedy}` }
  }
  return { bytes, text }
}

/** Reads a copy of a message, within `limits.recordedBytes`. It never rejects. */
export async function readRecordedBody(
  copy: Request | Response,
  limits: Limits,
): Promise<RecordedBody> {
  const limit = limits.recordedBytes
  try {
    // The Content-Length of a response to HEAD is that of a body which is not there.
    const sent = copy.body ? await readBytes(copy, limit) : new Uint8Array()
    const body = sent && (await decodeBody(sent, copy.headers, limit))
    return body ?? { whyLeftOut: limitError('Its size', 'recordedBytes', limits).message }
  } catch (error) {
    return {
      whyLeftOut: `It broke off (${messageOf(error)}). Send the request again.`,
      brokeOff: true,
    }
  } finally {
    // The original goes on, and would otherwise fill this copy's queue.
    cancelStream(copy.body)
  }
}

/** The `content` of a HAR entry. */
export function toHarContent(body: RecordedBody, mimeType: string, redactor: Redactor): object {
  if ('whyLeftOut' in body) return { size: -1, mimeType, comment: `Left out. ${body.whyLeftOut}` }
  const { bytes, text } = body
  const size = bytes.length
  const kind = kindOf(mimeType)
  const isText = (kind !== 'binary' || !mimeType) && !text.includes('\uFFFD')
  if (isText) return { size, mimeType, text: redactor.body(text, mimeType) }
  // Text under a wrong type or charset may hold secrets too. In Latin-1, its other bytes are kept.
  const mayBeText = kind !== 'binary' || /^\s*[{[]/.test(text.slice(0, 100))
  const kept = mayBeText
    ? Buffer.from(
        redactor.body(bytes.toString('latin1').replace(/^\xEF\xBB\xBF/, ''), mimeType),
        'latin1',
      )
    : bytes
  return { size, mimeType, text: kept.toString('base64'), encoding: 'base64' }
}
