import {
  isJson,
  messageOf,
  type RawResponse,
  stringifyJson,
  tryParseJson,
} from '@specmock/core/internal'

/** A response as it is typed. */
export interface Draft {
  status: string
  headers: string
  body: string
}

/** The mock works these out itself, and a wrong one would break the response. */
const FRAMING = /^(content-(length|encoding)|transfer-encoding)$/

/** A body that is no text is left out. */
export function toDraft(response: RawResponse): Draft {
  const { statusCode, headers, payload } = response
  const text = typeof payload === 'string' ? payload : ''
  const value = isJson(response) ? tryParseJson(text) : undefined
  return {
    status: String(statusCode),
    headers: headers.map(([name, each]) => `${name}: ${each}`).join('\n'),
    body: value === undefined ? text : stringifyJson(value, 2),
  }
}

function parseHeader(line: string, index: number): [string, string] {
  const [, name = '', value = ''] = /^([^:]*):(.*)$/.exec(line) ?? []
  try {
    const [header] = new Headers([[name.trim(), value]])
    return header as [string, string]
  } catch {
    throw new Error(`Line ${index + 1} of the headers: write "Name: value", in Latin letters.`)
  }
}

/** Throws for a draft that cannot be sent. */
export function fromDraft({ status, headers, body }: Draft): RawResponse {
  if (!/^[2-5]\d\d$/.test(status.trim())) throw new Error('Give a status from 200 to 599.')
  const parsed = headers
    .split('\n')
    .flatMap((line, index) => (line.trim() ? [parseHeader(line, index)] : []))
  return {
    statusCode: Number(status),
    headers: parsed.filter(([name]) => !FRAMING.test(name)),
    payload: body || null,
  }
}

/** Why a body that is said to be JSON is none. Such a response can still be sent. */
export function whyMalformed(response: RawResponse): string | undefined {
  if (!isJson(response) || typeof response.payload !== 'string') return undefined
  try {
    JSON.parse(response.payload)
    return undefined
  } catch (error) {
    return `The body is not valid JSON: ${messageOf(error)}`
  }
}
