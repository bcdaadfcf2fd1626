import { concatBytes } from '../http/bytes.ts'
import { essenceOf, kindOf } from '../http/media-type.ts'
import { asBytes } from '../http/response.ts'
import { stringifyJson, toText } from '../json/text.ts'
import { asList, asObject, asString, getOwn, isPlain } from '../json/values.ts'
import { isBinary } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { Format } from './format.ts'

const BOUNDARY = 'specmock-boundary-7d41c9'

interface Part {
  /** Absent for a part that is known by its position. */
  name?: string
  value: unknown
  shape: Shape
  /** Its Encoding Object. */
  encoding: unknown
}

/** A list in a property has one part for each item. */
function partsByName(object: object, { shape, media }: Format): Part[] {
  return Object.entries(object).flatMap(([name, value]) => {
    const encoding = getOwn(media?.value.encoding, name)
    const property = shape.property(name)
    const own = Array.isArray(value) ? property.item() : property
    return asList(value).map((item) => ({ name, value: item, shape: own, encoding }))
  })
}

function listParts(value: unknown, format: Format): Part[] {
  const { mediaType, media, shape } = format
  if (isPlain(value)) return partsByName(value, format)
  if (!Array.isArray(value) || essenceOf(mediaType) === 'multipart/form-data') {
    return partsByName({ value }, format)
  }
  const { prefixEncoding, itemEncoding } = asObject(media?.value)
  return value.map((item, index) => ({
    value: item,
    shape: shape.item(index),
    encoding: getOwn(prefixEncoding, index) ?? itemEncoding,
  }))
}

/** Undefined for plain text, which needs no header. */
function chooseContentType({ value, shape, encoding }: Part): string | undefined {
  const declared = asString(getOwn(encoding, 'contentType'))?.split(',')[0]?.trim()
  if (declared && /^[\w.+-]+\/[\w.+-]+[ -~]*$/.test(declared)) return declared
  if (asBytes(value) || isBinary(shape)) return (value as Blob)?.type || 'application/octet-stream'
  return typeof value === 'object' ? 'application/json' : undefined
}

function writePartHeaders(part: Part, contentType: string | undefined): string {
  const { name, value, shape } = part
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`
  let headers = ''
  if (name !== undefined) {
    const fileName = (asBytes(value) || isBinary(shape)) && ((value as File)?.name ?? name)
    const ofFile = fileName ? `; filename=${quote(fileName)}` : ''
    headers += `Content-Disposition: form-data; name=${quote(name)}${ofFile}\r\n`
  }
  return contentType ? `${headers}Content-Type: ${contentType}\r\n` : headers
}

async function writePartContent({ value }: Part, contentType = ''): Promise<string | Uint8Array> {
  const bytes = asBytes(value)
  if (bytes) return new Uint8Array(await new Response(bytes as BodyInit).arrayBuffer())
  return kindOf(contentType) === 'json' ? stringifyJson(value) : toText(value)
}

export async function toMultipart(
  value: unknown,
  format: Format,
): Promise<{ payload: string | Uint8Array; contentType: string }> {
  const parts = await Promise.all(
    listParts(value, format).map(async (part) => {
      const type = chooseContentType(part)
      return [`${writePartHeaders(part, type)}\r\n`, await writePartContent(part, type)]
    }),
  )
  // The boundary must be in no part, whatever a request has put there.
  const texts = parts
    .flat()
    .map((each) => (typeof each === 'string' ? each : new TextDecoder().decode(each)))
  let boundary = BOUNDARY
  while (texts.some((text) => text.includes(boundary))) {
    boundary = `specmock-${Math.random().toString(36).slice(2)}`
  }
  const pieces = [
    ...parts.flatMap((part) => [`--${boundary}\r\n`, ...part, '\r\n']),
    `--${boundary}--\r\n`,
  ]
  const isText = pieces.every((piece) => typeof piece === 'string')
  const encode = (piece: string | Uint8Array): Uint8Array =>
    typeof piece === 'string' ? new TextEncoder().encode(piece) : piece
  return {
    payload: isText ? pieces.join('') : concatBytes(pieces.map(encode)),
    contentType: `${essenceOf(format.mediaType)}; boundary=${boundary}`,
  }
}
