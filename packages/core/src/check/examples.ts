import { schemaViolations } from '../contract/schema.ts'
import { kindOf } from '../http/media-type.ts'
import { joinPointer } from '../json/pointer.ts'
import { tryParseJson } from '../json/text.ts'
import { asArray } from '../json/values.ts'
import { shapeOf } from '../schema/shape.ts'
import { contentOf, examplesOf } from '../spec/examples.ts'
import { listOperations } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import { child, children } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import { checkSchemaKeywords } from './document.ts'
import type { Report } from './finding.ts'

type Direction = 'request' | 'response'

/** An example of a schema may be meant for a request or for a response. */
const EITHER_DIRECTION: Direction[] = ['request', 'response']

function namedSchemas(spec: Spec): Located[] {
  const root = { value: spec.document, pointer: '' }
  const components = child(spec, root, 'components') ?? root
  const named = [...children(spec, components, 'schemas'), ...children(spec, root, 'definitions')]
  return named.map(([, schema]) => schema)
}

function listSubschemas(spec: Spec, schema: Located): Located[] {
  const listed = ['properties', 'allOf', 'oneOf', 'anyOf', 'prefixItems']
    .flatMap((key) => children(spec, schema, key))
    .map(([, each]) => each)
  const single = ['items', 'additionalProperties'].flatMap((key) => child(spec, schema, key) ?? [])
  return [...listed, ...single]
}

/** Checks the keywords of each schema once, and each example against its schema. */
export function checkSchemasAndExamples(spec: Spec, report: Report): void {
  const schemas = new Map<object, Located>()
  const checked = new Set<object>()

  function checkValue(
    schema: unknown,
    value: unknown,
    pointer: string,
    directions: Direction[],
  ): void {
    const shape = shapeOf(spec, schema)
    const results = directions.map((direction) => {
      const where = { direction, in: 'body', instancePath: '' } as const
      const violations = schemaViolations(shape, value, where, undefined)
      if (directions.length === 1) return violations
      // An example of a whole schema may show both its readOnly and its writeOnly fields.
      return violations.filter(({ keyword }) => keyword !== 'writeOnly')
    })
    const [fewest = []] = results.sort((a, b) => a.length - b.length)
    const [first, ...more] = fewest
    if (!first) return
    const others = more.length > 0 ? ` (and ${more.length} more)` : ''
    const cause = `${first.instancePath || 'it'} ${first.message}${others}`
    report('INVALID_EXAMPLE', pointer, `This example breaks its schema: ${cause}.`)
  }

  /** `holder` is a Parameter, Header or Media Type Object. */
  function checkHolder(holder: Located, direction: Direction, mediaType?: string): void {
    if (checked.has(holder.value)) return
    checked.add(holder.value)
    const schema = child(spec, holder, 'schema')
    if (schema) schemas.set(schema.value, schema)
    for (const [name, written] of examplesOf(spec, holder)) {
      const isText =
        typeof written === 'string' && shapeOf(spec, holder.value.schema).type !== 'string'
      // XML, forms and serialised parameters are written as text, which a schema does not describe.
      if (ArrayBuffer.isView(written) || (isText && kindOf(mediaType ?? '') !== 'json')) continue
      const pointer = name
        ? joinPointer(holder.pointer, 'examples', name)
        : `${holder.pointer}/example`
      const value = isText ? (tryParseJson(written) ?? written) : written
      checkValue(holder.value.schema, value, pointer, [direction])
    }
  }

  for (const node of listOperations(spec)) {
    for (const parameter of node.parameters) checkHolder(parameter, 'request')
    for (const [mediaType, media] of contentOf(spec, node.requestBody)) {
      checkHolder(media, 'request', mediaType)
    }
    for (const response of node.responses.values()) {
      for (const [, header] of children(spec, response, 'headers')) checkHolder(header, 'response')
      for (const [mediaType, media] of contentOf(spec, response)) {
        checkHolder(media, 'response', mediaType)
      }
    }
  }
  for (const schema of namedSchemas(spec)) schemas.set(schema.value, schema)
  // The loop also visits the subschemas that it adds to the map.
  for (const schema of schemas.values()) {
    checkSchemaKeywords(schema, report)
    const { value, pointer } = schema
    if (value.example !== undefined) {
      checkValue(value, value.example, `${pointer}/example`, EITHER_DIRECTION)
    }
    for (const [index, example] of asArray(value.examples).entries()) {
      checkValue(value, example, `${pointer}/examples/${index}`, EITHER_DIRECTION)
    }
    for (const subschema of listSubschemas(spec, schema)) {
      if (!schemas.has(subschema.value)) schemas.set(subschema.value, subschema)
    }
  }
}
