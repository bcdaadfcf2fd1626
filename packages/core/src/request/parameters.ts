import { kindOf } from '../http/media-type.ts'
import { decodePercent } from '../json/pointer.ts'
import { asObject, getOwn, remember } from '../json/values.ts'
import type { RouteMatch } from '../routing/router.ts'
import { isNameOf } from '../routing/spanning.ts'
import { branchOfType } from '../schema/branches.ts'
import { contentOf } from '../spec/examples.ts'
import { type OperationNode, type Parameter, securitySchemes } from '../spec/operation.ts'
import { templateOf } from '../spec/path-template.ts'
import { follow } from '../spec/refs.ts'
import { pickField, takes } from './fields.ts'
import { decodeForm } from './form.ts'
import type { Pair } from './pairs.ts'
import { isPreferenceName } from './prefer.ts'
import {
  bestReading,
  type Reading,
  readText,
  type Serialisation,
  serialisationOf,
} from './styles.ts'

// Reads one declared parameter, with a function for each location.

const serialisations = new WeakMap<Parameter, Serialisation>()

export function serialisationIn({ spec }: OperationNode, parameter: Parameter): Serialisation {
  return remember(serialisations, parameter, () =>
    serialisationOf(spec, parameter.name, parameter.in, parameter.value),
  )
}

/** A path parameter's text. The template may mark its name, as in `{proxy+}`. */
export function pathText({ params }: RouteMatch, name: string): string | undefined {
  const key = Object.hasOwn(params, name)
    ? name
    : Object.keys(params).find((each) => isNameOf(each, name))
  return key === undefined ? undefined : params[key]
}

export function readPathParameter(match: RouteMatch, parameter: Parameter): Reading | undefined {
  const text = pathText(match, parameter.name)
  if (text === undefined) return undefined
  const field = serialisationIn(match.node, parameter)
  if (!match.path.includes('%')) return readText(text, field)
  const index = templateOf(match.node).split('/').indexOf(`{${parameter.name}}`)
  const segment = match.path.split('/')[index] ?? text
  const raw = decodePercent(segment) === text ? segment : undefined
  return readText(text, field, raw)
}

function fieldsIn(node: OperationNode, location: string): Serialisation[] {
  return node.parameters
    .filter((parameter) => parameter.in === location)
    .map((parameter) => serialisationIn(node, parameter))
}

function isApiKey({ spec }: OperationNode, name: string): boolean {
  return Object.values(securitySchemes(spec)).some(
    (scheme) => getOwn(follow(spec, scheme).value, 'name') === name,
  )
}

export function readQueryParameter(
  node: OperationNode,
  parameter: Parameter,
  pairs: readonly Pair[],
): Reading | undefined {
  const fields = fieldsIn(node, 'query')
  const isLeftOver = (pair: Pair): boolean =>
    !fields.some((field) => takes(field, pair)) &&
    !isPreferenceName(pair.name) &&
    !isApiKey(node, pair.name)
  return pickField(pairs, serialisationIn(node, parameter), fields, isLeftOver)
}

export function readCookie(
  node: OperationNode,
  parameter: Parameter,
  cookies: readonly Pair[],
): Reading | undefined {
  const field = serialisationIn(node, parameter)
  const named = cookies.filter(({ name }) => name === field.name)
  const isList = field.explode && named.length > 1 && branchOfType(field.shape, 'array')
  // Otherwise a name is repeated by cookies of several paths, and the first is the nearest.
  if (named[0] && !isList && !field.shape.declares(field.name)) {
    return readText(String(named[0].value), { ...field, explode: false }, named[0].raw)
  }
  const fields = fieldsIn(node, 'cookie')
  // A browser sends cookies that are not the API's, so an optional object takes none of them.
  const isLeftOver = (pair: Pair): boolean =>
    parameter.value.required === true && !fields.some((each) => takes(each, pair))
  return pickField(cookies, field, fields, isLeftOver)
}

/** OpenAPI 3.2's `in: querystring`, which is the whole query under one media type. */
export function readQueryString(
  node: OperationNode,
  parameter: Parameter,
  search: string,
  pairs: readonly Pair[],
): Reading | undefined {
  const [[mediaType = '', media = parameter] = []] = contentOf(node.spec, parameter)
  if (mediaType === '' || kindOf(mediaType) === 'form') {
    if (pairs.length === 0 && parameter.value.required !== true) return undefined
    const value = decodeForm(node.spec, pairs, asObject(media.value))
    return { split: value, value }
  }
  const text = decodePercent(search.slice(1))
  return text ? bestReading([text], serialisationIn(node, parameter)) : undefined
}
