import type { Violation } from '../../contract/violation.ts'
import type { Location } from '../../diagnostics/error.ts'
import type { RawResponse } from '../../http/response.ts'
import { toData } from '../../http/response.ts'
import { clone } from '../../json/values.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import type { ConditionResult } from '../../rules/types.ts'
import type { AnsweredBy, Call } from '../types.ts'

/** The journal's entry for one request. It is filled in while the request is answered. */
export interface CallRecord {
  readonly id: number
  readonly request: DecodedRequest
  /** For the panel: when the request arrived, and the milliseconds until it was answered. */
  readonly startedAt: number
  duration?: number
  response?: RawResponse
  state: Call['state']
  /** Whether the response is known. A hold or a delay may still keep it back. */
  isDecided: boolean
  answeredBy: AnsweredBy
  /** Where the rule or fixture that answered is written. Lazy, as finding a line scans the file. */
  locate?: () => Location
  conditions: ConditionResult[]
  violations: Violation[]
  /** The size of both bodies, as the journal last counted it. */
  weight?: { bytes: number; values: number }
}

export function createCallRecord(id: number, request: DecodedRequest): CallRecord {
  return {
    id,
    request,
    startedAt: Date.now(),
    state: 'pending',
    isDecided: false,
    answeredBy: { source: 'none' },
    conditions: [],
    violations: [],
  }
}

/** The public form of a record. It is a deep copy, so a test that edits it affects nothing. */
export function toCall(record: CallRecord): Call {
  const { id, request, response, state, answeredBy, conditions, violations } = record
  const location = record.locate?.()
  const details = clone({
    request: request.parsed,
    answeredBy: location ? { ...answeredBy, location } : answeredBy,
    conditions,
    violations,
  })
  const operation = request.node?.operation
  return { id, operation, response: response && toData(response), state, ...details }
}

/** Such as `rule "sold out"` or `generated`. */
export function describeAnswerer({ source, name }: AnsweredBy): string {
  return name ? `${source} "${name}"` : source
}
