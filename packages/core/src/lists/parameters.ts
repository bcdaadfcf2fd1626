import { squash } from '../json/names.ts'
import { toText, tryParseJson } from '../json/text.ts'
import { asList, asObject, asString, getOwn, isPlain, remember } from '../json/values.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { serialisationOf } from '../request/styles.ts'
import { firstBranch, mainBranch } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode, Parameter } from '../spec/operation.ts'
import { securitySchemes } from '../spec/operation.ts'
import type { Spec } from '../spec/spec.ts'

/** One name that a list may be asked with, whether it was declared, sent, or both. */
export interface ListParameter {
  /** As it stands in a URL, such as `page[size]`. */
  name: string
  /** The name without case and punctuation. */
  key: string
  /** Empty where it was not sent. */
  values: string[]
  /** Absent where it is not declared. */
  shape?: Shape
  description: string
  /** The Parameter Object that it belongs to. One of type object declares several names. */
  declaredBy?: Parameter
  isInBody?: boolean
}

function describe(name: string, shape: Shape, description: unknown): ListParameter {
  const text = asString(description) ?? asString(shape.get('description')) ?? ''
  return { name, key: squash(name), values: [], shape: firstBranch(shape), description: text }
}

/** A parameter of type object stands for one name for each property. */
function listNames(node: OperationNode, parameter: Parameter): ListParameter[] {
  const { shape, style } = serialisationOf(node.spec, parameter.name, 'query', parameter.value)
  const object = mainBranch(shape)
  const members = object.propertyNames.map((name) =>
    describe(
      style === 'deepObject' ? `${parameter.name}[${name}]` : name,
      object.property(name),
      '',
    ),
  )
  const canBeScalar = members.length === 0 || shape.unions.length > 0
  const own = canBeScalar ? [describe(parameter.name, shape, parameter.value.description)] : []
  return [...own, ...members].map((each) => ({ ...each, declaredBy: parameter }))
}

/** Searches that use POST take their paging in the body. Other fields there are no filters. */
function listBodyNames(node: OperationNode): ListParameter[] {
  const [media] = contentOf(node.spec, node.requestBody).values()
  if (!media || node.operation.method === 'GET') return []
  const body = mainBranch(shapeOf(node.spec, media.value.schema))
  return body.propertyNames.map((name) => ({
    ...describe(name, body.property(name), undefined),
    isInBody: true,
  }))
}

const declared = new WeakMap<OperationNode, ListParameter[]>()

export function declaredParameters(node: OperationNode): ListParameter[] {
  return remember(declared, node, () => [
    ...node.parameters
      .filter((parameter) => parameter.in === 'query' || parameter.in === 'querystring')
      .flatMap((parameter) => listNames(node, parameter)),
    ...listBodyNames(node),
  ])
}

const MAX_JSON_DEPTH = 3

/** `filter={"price":{"lt":5}}` says the same as `filter[price][lt]=5`. */
function toPairs(name: string, value: unknown, depth = 0): [string, string][] {
  if (!isPlain(value) || depth >= MAX_JSON_DEPTH) {
    return asList(value).map((each) => [name, toText(each)])
  }
  return Object.entries(value).flatMap(([key, each]) => toPairs(`${name}[${key}]`, each, depth + 1))
}

/** `ids[]` and `ids[0]` are both `ids`. */
const withoutIndex = (name: string): string => name.replace(/\[\d*\]$/, '')

function sentValues({ searchParams }: URL): Map<string, string[]> {
  const sent = new Map<string, string[]>()
  for (const [written, text] of searchParams) {
    const json = text.startsWith('{') ? tryParseJson(text) : undefined
    for (const [name, value] of toPairs(withoutIndex(written), json ?? text)) {
      // A form sends its blank fields too, and means nothing by them.
      if (value !== '') remember(sent, name, () => []).push(value)
    }
  }
  return sent
}

function apiKeyNames(spec: Spec): string[] {
  const schemes = Object.values(securitySchemes(spec)).map(asObject)
  return schemes.filter((scheme) => scheme.in === 'query').map((scheme) => toText(scheme.name))
}

/** The declared names with the values that were sent, then the names that were only sent. */
export function readParameters(node: OperationNode, request?: DecodedRequest): ListParameter[] {
  const known = declaredParameters(node)
  if (!request || (!request.url.search && !request.body)) return known
  const sent = sentValues(request.url)
  for (const name of apiKeyNames(node.spec)) sent.delete(name)
  const parameters = known.map((parameter) => {
    if (!parameter.isInBody)
      return { ...parameter, values: sent.get(withoutIndex(parameter.name)) ?? [] }
    const value = getOwn(request.body?.value, parameter.name) ?? ''
    return {
      ...parameter,
      values: value === '' || typeof value === 'object' ? [] : [toText(value)],
    }
  })
  const inQuery = known.filter((parameter) => !parameter.isInBody)
  const knownNames = new Set(inQuery.map((parameter) => withoutIndex(parameter.name)))
  for (const [name, values] of sent) {
    // These are the query forms of the Prefer header.
    if (knownNames.has(name) || name.startsWith('__')) continue
    const declaredBy = node.parameters.find((each) => name.startsWith(`${each.name}[`))
    parameters.push({ name, key: squash(name), values, description: '', declaredBy })
  }
  return parameters
}

/** The value that was sent, or else the declared default. */
export function valueOrDefault(parameter: ListParameter | undefined): string | undefined {
  const value = parameter?.values[0] ?? parameter?.shape?.get('default')
  return value === undefined || value === null ? undefined : asList(value).map(toText).join(',')
}

export const isSent = (parameter: ListParameter | undefined): parameter is ListParameter =>
  parameter !== undefined && parameter.values.length > 0
