import type { Location } from '../../diagnostics/error.ts'
import type { JsonObject } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import { locate } from '../../spec/spec.ts'
import { findPointer } from '../../spec/walk.ts'

/** Where in the spec a shape's keyword is written, for an error or a warning. */
export function locateKeyword(shape: Shape, keyword: string): Location {
  const part = shape.parts.findLast((each: JsonObject) => each[keyword] !== undefined)
  const pointer = part && findPointer(shape.spec.document, part)
  return pointer === undefined ? {} : locate(shape.spec, `${pointer}/${keyword}`)
}
