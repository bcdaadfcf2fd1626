import { messageOf } from '../diagnostics/error.ts'
import type { FormatChecks } from '../schema/formats.ts'
import type { Shape } from '../schema/shape.ts'
import { schemaErrors } from '../schema/validate.ts'
import type { Violation } from './violation.ts'

export type ViolationLocation = Pick<Violation, 'direction' | 'in' | 'instancePath'>

export function schemaViolations(
  shape: Shape,
  value: unknown,
  where: ViolationLocation,
  formats: FormatChecks | undefined,
): Violation[] {
  try {
    const errors = schemaErrors(shape, value, where.direction, formats)
    return errors.map((error) => ({
      ...where,
      ...error,
      instancePath: where.instancePath + error.instancePath,
    }))
  } catch (error) {
    return [{ ...where, keyword: 'schema', message: `could not be checked: ${messageOf(error)}` }]
  }
}
