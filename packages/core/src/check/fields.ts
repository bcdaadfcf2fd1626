import { suggest } from '../diagnostics/suggest.ts'
import { splitField } from '../json/field-path.ts'
import { preview, toText } from '../json/text.ts'
import { asArray, asNumber, asObject, isObject } from '../json/values.ts'
import { compares } from '../rules/compare.ts'
import type { Comparison } from '../rules/types.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import { type OperationNode, securitySchemes } from '../spec/operation.ts'
import { parameterNames } from '../spec/path-template.ts'
import type { Report } from './finding.ts'

/** Clients send these without a spec declaring them. */
const STANDARD_HEADERS =
  /^(accept.*|authorization|content-.*|cookie|host|origin|referer|user-agent|prefer|if-.*|range|cache-control|x-requested-with)$/i
const INTEGER = { type: 'integer' }

/** The shapes that a field may have, or why there can be no such field. An empty list stands for "anything". */
type Lookup = Shape[] | string

const variants = (shape: Shape, depth = 0): Shape[] =>
  shape.unions.length > 0 && depth < 3
    ? shape.alternatives().flatMap((each) => variants(each, depth + 1))
    : [shape]

function descend(shapes: Shape[], keys: string[]): Lookup {
  const [key, ...rest] = keys
  const all = shapes.flatMap((shape) => variants(shape))
  if (key === undefined) return all
  const isOpen = (shape: Shape): boolean =>
    shape.type === 'any' ||
    shape.get('discriminator') !== undefined ||
    (shape.type === 'object' &&
      (shape.propertyNames.length === 0 ||
        Boolean(shape.get('additionalProperties') ?? shape.get('patternProperties'))))
  const next = all.flatMap((shape) => {
    if (key === 'length' && /array|string/.test(shape.type)) return [shapeOf(shape.spec, INTEGER)]
    if (shape.type === 'array') return /^\d+$/.test(key) ? [shape.item(Number(key))] : []
    return shape.propertyNames.includes(key) ? [shape.property(key)] : []
  })
  if (next.length > 0) return descend(next, rest)
  if (all.length === 0 || all.some((shape) => isOpen(shape) || shape.get('format') === 'binary'))
    return []
  const names = all.flatMap((shape) => shape.propertyNames)
  if (names.length > 0) return `there is no "${key}". ${suggest(key, names)}`
  return all[0]?.type === 'array'
    ? `a list has no "${key}". Give an index, or use arrayOperator with match.`
    : `a ${all[0]?.type} has no "${key}".`
}

function lookUp({ location, field }: Comparison, node: OperationNode): Lookup {
  const { spec } = node
  if (location === 'body') {
    if (!node.requestBody) return 'the operation has no request body. Add one, or set "location".'
    const shapes = [...contentOf(spec, node.requestBody).values()].map((media) =>
      shapeOf(spec, media.value.schema),
    )
    return descend(
      shapes,
      shapes.some((shape) => shape.declares(field)) ? [field] : splitField(field),
    )
  }
  const isNamed = (name: unknown, wanted = field): boolean =>
    location === 'header' ? toText(name).toLowerCase() === wanted.toLowerCase() : name === wanted
  const parameters = node.parameters.filter((each) => each.in === location)
  const shapeFor = ({ value }: (typeof parameters)[number]): Shape => shapeOf(spec, value.schema)
  const [head = '', ...rest] = splitField(field)
  const [whole, holder] = [
    parameters.find((each) => isNamed(each.name)),
    parameters.find((each) => location === 'query' && isNamed(each.name, head)),
  ]
  if (whole || holder)
    return whole ? variants(shapeFor(whole)) : descend(holder ? [shapeFor(holder)] : [], rest)
  const isKey = Object.values(securitySchemes(spec))
    .map(asObject)
    .some((scheme) => scheme.in === location && isNamed(scheme.name))
  const isExploded =
    location === 'query' &&
    (parameters.some((each) => shapeFor(each).declares(field)) ||
      node.parameters.some((each) => each.in === 'querystring'))
  if (
    isKey ||
    isExploded ||
    (location === 'header' && STANDARD_HEADERS.test(field)) ||
    (location === 'path' && parameterNames(node.operation.path).includes(field))
  )
    return []
  return `there is no such parameter. ${
    parameters.length > 0
      ? suggest(
          field,
          parameters.map((each) => each.name),
        )
      : 'Declare it under "parameters".'
  }`
}

/** Whether a value of this shape can ever compare with `value`, as the evaluator sees them. */
function canCompare(value: unknown, shape: Shape, isText: boolean): boolean {
  const types = shape.types ?? [shape.type]
  const has = (...wanted: string[]): boolean =>
    types.some((type) => type === 'any' || wanted.includes(type))
  if (value === null) return !isText && (shape.isNullable || has())
  if (Array.isArray(value)) return has('array')
  if (isObject(value)) return has('object')
  if (typeof value === 'boolean') return has('boolean', 'string')
  if (typeof value !== 'string') return has('number', 'integer', 'string')
  return (
    has('string') ||
    (isText &&
      ((has('number', 'integer') && asNumber(value) !== undefined) ||
        (has('boolean') && /^(true|false)$/i.test(value))))
  )
}

export function checkComparison(rule: Comparison, node: OperationNode, report: Report): void {
  const { location, field, operator, arrayOperator, value, pointer } = rule
  const found = lookUp(rule, node)
  if (typeof found === 'string') {
    report(
      'UNKNOWN_FIELD',
      `${pointer}/field`,
      `${node.name} has no ${location} field "${field}": ${found}`,
    )
    return
  }
  if (found.length === 0 || /^(exists|regex|startsWith|endsWith|contains)$/.test(operator)) return
  const isText = location !== 'body'
  // One value in a query is not a list, whatever the schema says.
  const shapes = found.flatMap((shape) =>
    shape.type !== 'array'
      ? [shape]
      : arrayOperator
        ? variants(shape.item())
        : isText
          ? [shape, shape.item()]
          : [shape],
  )
  for (const each of operator === 'in' ? asArray(value) : [value]) {
    const enums = shapes.map((shape) => asArray(shape.get('enum')))
    const isMember = (member: unknown): boolean =>
      compares(isText ? toText(member) : member, {
        ...rule,
        operator: 'eq',
        value: each,
        arrayOperator: undefined,
      })
    if (!shapes.some((shape) => canCompare(each, shape, isText))) {
      const remedy =
        shapes[0]?.type === 'array' ? 'Add an arrayOperator.' : 'Change the value or the schema.'
      report(
        'IMPOSSIBLE_VALUE',
        `${pointer}/value`,
        `"${field}" is of type ${shapes[0]?.type}, so it never compares with ${preview(each)}. ${remedy}`,
      )
    } else if (
      /^(eq|in)$/.test(operator) &&
      each !== null &&
      enums.every((members) => members.length > 0 && !members.some(isMember))
    ) {
      report(
        'IMPOSSIBLE_VALUE',
        `${pointer}/value`,
        `"${field}" is never ${preview(each)}. ${suggest(each, enums.flat().map(toText))}`,
      )
    }
  }
}
