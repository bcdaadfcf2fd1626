import { messageOf } from '../diagnostics/error.ts'
import type { FormatChecks } from '../schema/formats.ts'
import type { Shape } from '../schema/shape.ts'
import { schemaErrors } from '../schema/validate.ts'
import type { Violation } from './violation.ts'

export type Place = Pick<Violation, 'direction' | 'in' | 'instancePath'>

export function schemaViolations(
  shape: Shape,
  value: unknown,
  place: Place,
  formats: FormatChecks | undefined,
): Violation[] {
  try {
    const errors = schemaErrors(shape, value, place.direction, formats)
    return errors.map((error) => ({
      ...place,
      ...error,
      instancePath: place.instancePath + error.instancePath,
    }))
  } catch (error) {
    return [{ ...place, keyword: 'schema', message: `could not be checked: ${messageOf(error)}` }]
  }
}
