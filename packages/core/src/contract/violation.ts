import type { SchemaError } from '../schema/checks/types.ts'

export interface Violation extends SchemaError {
  /** Whether the request or the response breaks the contract. */
  direction: 'request' | 'response'
  /** The part of the message. Within a parameter or header, `instancePath` starts with its name. */
  in: 'path' | 'query' | 'header' | 'cookie' | 'body' | 'status' | 'security'
}

export interface ValidationResult {
  valid: boolean
  errors: Violation[]
}

export const toResult = (errors: Violation[]): ValidationResult => ({
  valid: errors.length === 0,
  errors,
})

export const describeViolation = (violation: Violation): string =>
  `${violation.direction} ${violation.in}${violation.instancePath} ${violation.message}`

/** How the sent headers must relate to the declared ones. A required header is always required. */
export const SET_MATCH_TYPES = ['any', 'superset', 'subset', 'exact'] as const
export type SetMatchType = (typeof SET_MATCH_TYPES)[number]
