export function concatBytes(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array
  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** The whole body, or undefined as soon as it proves longer than `limit`. */
export async function readBytes(
  message: Request | Response,
  limit: number,
): Promise<Uint8Array | undefined> {
  if (Number(message.headers.get('content-length')) > limit) return undefined
  // Firefox has no Request.body.
  if (message.body === undefined) {
    const bytes = new Uint8Array(await message.arrayBuffer())
    return bytes.length > limit ? undefined : bytes
  }
  if (message.body === null) return new Uint8Array()
  const reader = message.body.getReader()
  const chunks: Uint8Array[] = []
  let length = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length
    if (length > limit) {
      reader.releaseLock()
      return undefined
    }
    chunks.push(next.value)
  }
  return concatBytes(chunks)
}

export const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (char) => char.charCodeAt(0))
export const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
