import { contractChecks } from '../contract/lazy.ts'
import { kindOf } from '../http/media-type.ts'
import { joinPointer } from '../json/pointer.ts'
import { tryParseJson } from '../json/text.ts'
import { shapeOf } from '../schema/shape.ts'
import { contentOf, examplesOf } from '../spec/examples.ts'
import { listOperations } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import { child, children } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import { checkSchemaKeywords } from './document.ts'
import type { Report } from './finding.ts'

type Direction = 'request' | 'response'

/** Visits each schema once, and holds each example to its schema. */
export async function checkSchemasAndExamples(spec: Spec, report: Report): Promise<void> {
  const { schemaViolations } = await contractChecks.load()
  const schemas = new Map<object, Located>()
  const checked = new Set<object>()

  function checkValue(
    schema: unknown,
    value: unknown,
    pointer: string,
    directions: Direction[],
  ): void {
    const results = directions.map((direction) =>
      schemaViolations(
        shapeOf(spec, schema),
        value,
        { direction, in: 'body', instancePath: '' },
        undefined,
      ),
    )
    // An example of a whole schema may show both its readOnly and its writeOnly fields.
    const [first, ...more] =
      results
        .map((violations) =>
          violations.filter(({ keyword }) => keyword !== 'writeOnly' || directions.length === 1),
        )
        .sort((a, b) => a.length - b.length)[0] ?? []
    if (!first) return
    const others = more.length > 0 ? ` (and ${more.length} more)` : ''
    report(
      'INVALID_EXAMPLE',
      pointer,
      `This example breaks its schema: ${first.instancePath || 'it'} ${first.message}${others}.`,
    )
  }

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
      checkValue(
        holder.value.schema,
        isText ? (tryParseJson(written) ?? written) : written,
        pointer,
        [direction],
      )
    }
  }

  for (const node of listOperations(spec)) {
    for (const parameter of node.parameters) checkHolder(parameter, 'request')
    for (const [mediaType, media] of contentOf(spec, node.requestBody))
      checkHolder(media, 'request', mediaType)
    for (const response of node.responses.values()) {
      for (const [, header] of children(spec, response, 'headers')) checkHolder(header, 'response')
      for (const [mediaType, media] of contentOf(spec, response))
        checkHolder(media, 'response', mediaType)
    }
  }
  const root = { value: spec.document, pointer: '' }
  const named = [
    ...children(spec, child(spec, root, 'components') ?? root, 'schemas'),
    ...children(spec, root, 'definitions'),
  ]
  for (const [, schema] of named) schemas.set(schema.value, schema)
  // The map grows as it is walked.
  for (const schema of schemas.values()) {
    checkSchemaKeywords(schema, report)
    const { example, examples } = schema.value
    if (example !== undefined)
      checkValue(schema.value, example, `${schema.pointer}/example`, ['request', 'response'])
    for (const [index, each] of Array.isArray(examples) ? examples.entries() : [])
      checkValue(schema.value, each, `${schema.pointer}/examples/${index}`, ['request', 'response'])
    const lists = ['properties', 'allOf', 'oneOf', 'anyOf', 'prefixItems'].flatMap((key) =>
      children(spec, schema, key).map(([, each]) => each),
    )
    for (const each of [
      ...lists,
      child(spec, schema, 'items'),
      child(spec, schema, 'additionalProperties'),
    ])
      if (each && !schemas.has(each.value)) schemas.set(each.value, each)
  }
}
