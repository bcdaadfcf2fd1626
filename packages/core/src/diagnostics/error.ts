export type ErrorCode =
  | 'SOURCE_UNREADABLE'
  | 'SYNTAX_ERROR'
  | 'NOT_OPENAPI'
  | 'INVALID_SPEC'
  | 'UNRESOLVED_REF'
  | 'MISSING_OPERATION_ID'
  | 'INVALID_RULE'
  | 'UNKNOWN_KEY'
  | 'INVALID_OVERLAY'
  | 'INVALID_FIXTURE'
  | 'INVALID_OPTION'
  | 'INVALID_REPLY'
  | 'INVALID_FAKER'
  | 'INVALID_SNAPSHOT'
  | 'UNKNOWN_OPERATION'
  | 'UNKNOWN_SCENARIO'
  | 'UNKNOWN_RESPONSE'
  | 'UNKNOWN_SCHEMA'
  | 'UNKNOWN_COLLECTION'
  | 'UNKNOWN_FORMAT'
  | 'LIMIT_EXCEEDED'
  | 'WAIT_TIMEOUT'
  | 'CONTRACT_VIOLATION'
  | 'SETUP_FAILED'

export interface Location {
  file?: string
  line?: number
  pointer?: string
}

/** A mistake in a user's file. The message starts with the location. */
export interface Problem extends Location {
  code: ErrorCode
  message: string
}

export function describeLocation({ file, line, pointer }: Location): string {
  const where = [file, line].filter((part) => part !== undefined).join(':')
  if (!pointer) return where
  return where ? `${where} (${pointer})` : pointer
}

export function problemAt(code: ErrorCode, text: string, location: Location = {}): Problem {
  const where = describeLocation(location)
  return { code, message: where ? `${where}: ${text}` : text, ...location }
}

/**
 * Every error that specmock throws. `code` is stable; the message may be reworded.
 *
 * @example
 * try { await loadSpec(text) } catch (error) {
 *   if (error instanceof SpecmockError) console.log(error.code, error.line)
 * }
 */
export class SpecmockError extends Error {
  override readonly name = 'SpecmockError'
  readonly code: ErrorCode
  readonly file?: string
  readonly line?: number
  readonly pointer?: string

  constructor(code: ErrorCode, text: string, location: Location = {}, options?: ErrorOptions) {
    super(problemAt(code, text, location).message, options)
    this.code = code
    this.file = location.file
    this.line = location.line
    this.pointer = location.pointer
  }
}

/** A problem as an error. The location is assigned afterwards, as the message already has it. */
export function toError({ code, message, file, line, pointer }: Problem): SpecmockError {
  return Object.assign(new SpecmockError(code, message), { file, line, pointer })
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error)
}

export const isStackOverflow = (error: unknown): boolean => (error as Error).name === 'RangeError'
