import { messageOf } from '../diagnostics/error.ts'
import type { Shape } from '../schema/shape.ts'
import { type FormatChecks, type SchemaError, schemaErrors } from '../schema/validate.ts'

export interface Violation extends SchemaError {
  /** Whose fault it is. */
  direction: 'request' | 'response'
  /** The part of the message. Within a parameter or header, `instancePath` starts with its name. */
  in: 'path' | 'query' | 'header' | 'cookie' | 'body' | 'status' | 'security'
}

export interface ValidationResult {
  valid: boolean
  errors: Violation[]
}

export const toResult = (errors: Violation[]): ValidationResult => ({ valid: errors.length === 0, errors })

export const describeViolation = (violation: Violation): string =>
  `${violation.direction} ${violation.in}${violation.instancePath} ${violation.message}`

export type Place = Pick<Violation, 'direction' | 'in' | 'instancePath'>

export function schemaViolations(
  shape: Shape,
  value: unknown,
  place: Place,
  formats: FormatChecks | undefined,
): Violation[] {
  try {
    const errors = schemaErrors(shape, value, place.direction, formats)
    return errors.map((error) => ({ ...place, ...error, instancePath: place.instancePath + error.instancePath }))
  } catch (error) {
    return [{ ...place, keyword: 'schema', message: `could not be checked: ${messageOf(error)}` }]
  }
}
