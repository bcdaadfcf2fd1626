import { kindOf } from '../http/media-type.ts'
import { isPlain, mapLeaves } from '../json/values.ts'
import type { Pair } from './pairs.ts'

// The parts of a multipart form. Only the schema can tell whether one with JSON is a file or data.

const texts = new WeakMap<object, string>()

/** The text of a part that was sent as a file and may be JSON. */
export const jsonTextOf = (value: unknown): string | undefined =>
  typeof value === 'object' && value !== null ? texts.get(value) : undefined

/** FormData can label a part as JSON only through a Blob, whose file name is then "blob". */
export function withoutJsonBlob(value: unknown): unknown {
  const text = jsonTextOf(value)
  const isBlob = text !== undefined && (value as File).name === 'blob'
  return isBlob && kindOf((value as File).type) === 'json' ? text : value
}

export async function parseParts(bytes: Uint8Array, contentType: string): Promise<Pair[]> {
  const form = await new Response(bytes as BodyInit, {
    headers: { 'content-type': contentType },
  }).formData()
  const pairs: Pair[] = []
  for (const [name, value] of form) {
    pairs.push({ name, value })
    if (typeof value === 'string') continue
    if (kindOf(value.type) === 'json' || /\.json$/i.test(value.name)) {
      texts.set(value, await value.text())
    }
  }
  return pairs
}

export const isFile = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !isPlain(value) && !Array.isArray(value)

/** A schema describes a file as a string, so each is validated as this text. */
const FILE_TEXT = 'file'
export const withFilesAsText = (value: unknown): unknown =>
  mapLeaves(value, (leaf) => (isFile(leaf) ? FILE_TEXT : leaf))
