import { suggest } from '../diagnostics/suggest.ts'
import { splitField } from '../json/field-path.ts'
import { toText } from '../json/text.ts'
import { asObject } from '../json/values.ts'
import type { Comparison } from '../rules/types.ts'
import { branchesOf } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import { type OperationNode, type Parameter, securitySchemes } from '../spec/operation.ts'
import { parameterNames } from '../spec/path-template.ts'

/** Clients send these without a spec declaring them. */
const STANDARD_HEADERS =
  /^(accept.*|authorization|content-.*|cookie|host|origin|referer|user-agent|prefer|if-.*|range|cache-control|x-requested-with)$/i
const INTEGER = { type: 'integer' }

/** The shapes that a field may have, or why it cannot exist. With no shapes, it may be anything. */
type FieldShapes = { shapes: Shape[] } | { whyMissing: string }

const ANYTHING: FieldShapes = { shapes: [] }

function mayHaveUndeclaredKeys(shape: Shape): boolean {
  if (shape.type === 'any' || shape.get('format') === 'binary') return true
  if (shape.get('discriminator') !== undefined) return true
  if (shape.type !== 'object') return false
  if (shape.propertyNames.length === 0) return true
  return Boolean(shape.get('additionalProperties') ?? shape.get('patternProperties'))
}

function shapeAtKey(shape: Shape, key: string): Shape | undefined {
  const hasLength = shape.type === 'array' || shape.type === 'string'
  if (key === 'length' && hasLength) return shapeOf(shape.spec, INTEGER)
  if (shape.type === 'array') return /^\d+$/.test(key) ? shape.item(Number(key)) : undefined
  return shape.propertyNames.includes(key) ? shape.property(key) : undefined
}

function whyNoKey(shapes: Shape[], key: string): string {
  const names = shapes.flatMap((shape) => shape.propertyNames)
  if (names.length > 0) return `there is no "${key}". ${suggest(key, names)}`
  const type = shapes[0]?.type
  if (type !== 'array') return `a ${type} has no "${key}".`
  return `a list has no "${key}". Give an index, or use arrayOperator with match.`
}

function shapesAtPath(roots: Shape[], [key, ...rest]: string[]): FieldShapes {
  const shapes = roots.flatMap((root) => branchesOf(root))
  if (key === undefined) return { shapes }
  const next = shapes.flatMap((shape) => shapeAtKey(shape, key) ?? [])
  if (next.length > 0) return shapesAtPath(next, rest)
  if (shapes.length === 0 || shapes.some(mayHaveUndeclaredKeys)) return ANYTHING
  return { whyMissing: whyNoKey(shapes, key) }
}

function bodyFieldShapes(field: string, { spec, requestBody }: OperationNode): FieldShapes {
  if (!requestBody) {
    return { whyMissing: 'the operation has no request body. Add one, or set "location".' }
  }
  const media = [...contentOf(spec, requestBody).values()]
  const shapes = media.map(({ value }) => shapeOf(spec, value.schema))
  const isLiteralKey = shapes.some((shape) => shape.declares(field))
  return shapesAtPath(shapes, isLiteralKey ? [field] : splitField(field))
}

function isNamedBy({ location, field }: Comparison, name: unknown): boolean {
  return location === 'header' ? toText(name).toLowerCase() === field.toLowerCase() : name === field
}

/** Whether a request may have the field although no parameter has its name. */
function isImplied(rule: Comparison, node: OperationNode): boolean {
  const { location, field } = rule
  const schemes = Object.values(securitySchemes(node.spec)).map(asObject)
  if (schemes.some((scheme) => scheme.in === location && isNamedBy(rule, scheme.name))) return true
  if (location === 'header') return STANDARD_HEADERS.test(field)
  if (location === 'path') return parameterNames(node.operation.path).includes(field)
  if (location !== 'query') return false
  // An exploded object sends each of its properties as a parameter.
  const mayExplodeToField = (parameter: Parameter): boolean =>
    parameter.in === 'query' && shapeOf(node.spec, parameter.value.schema).declares(field)
  return node.parameters.some((each) => each.in === 'querystring' || mayExplodeToField(each))
}

function parameterFieldShapes(rule: Comparison, node: OperationNode): FieldShapes {
  const { location, field } = rule
  const parameters = node.parameters.filter((each) => each.in === location)
  const named = parameters.find((each) => isNamedBy(rule, each.name))
  if (named) return { shapes: branchesOf(shapeOf(node.spec, named.value.schema)) }
  if (location === 'query') {
    const [head = '', ...rest] = splitField(field)
    const holder = parameters.find((each) => each.name === head)
    if (holder) return shapesAtPath([shapeOf(node.spec, holder.value.schema)], rest)
  }
  if (isImplied(rule, node)) return ANYTHING
  const names = parameters.map((each) => each.name)
  const remedy = names.length > 0 ? suggest(field, names) : 'Declare it under "parameters".'
  return { whyMissing: `there is no such parameter. ${remedy}` }
}

/** What the spec says of the field that a rule tests. */
export function findFieldShapes(rule: Comparison, node: OperationNode): FieldShapes {
  if (rule.location === 'body') return bodyFieldShapes(rule.field, node)
  return parameterFieldShapes(rule, node)
}
