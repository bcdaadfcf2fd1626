import { leadsToOtherPage, toHeaderKey } from '../conventions/page-links.ts'
import type { DataTarget } from '../data/engine/engine.ts'
import { hash } from '../data/engine/random.ts'
import { isHeaderName, safeHeaderValue, TRANSPORT_HEADERS } from '../http/headers.ts'
import type { RawResponse } from '../http/response.ts'
import { headerOf } from '../http/response.ts'
import { isRedirect } from '../http/status.ts'
import { toText } from '../json/text.ts'
import { asList, asString, isPlain } from '../json/values.ts'
import { findInnerDelimiter } from '../request/coerce.ts'
import type { Serialisation } from '../request/styles.ts'
import { delimiterOf, serialisationOf } from '../request/styles.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { contentOf, examplesOf, formsOfExample } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import { children } from '../spec/refs.ts'
import type { ResponseBody } from './body.ts'
import { loadAndGenerate } from './data-config.ts'
import type { Reply } from './reply.ts'
import type { ComposeOptions } from './reply-format.ts'
import { standardHeader } from './standard-headers.ts'

/** The response that the headers are for. */
export interface HeaderOptions extends ComposeOptions, Omit<RawResponse, 'headers'> {
  target: DataTarget
  body: ResponseBody | undefined
}

/** A Header Object, with its name in lower case. */
interface Header extends Serialisation {
  object: Located
  seed: number
}

const USUAL_LENGTH = '1024'
const LOCATION_HEADER = /^(content-|operation-)?location$/

/** An object has a cookie for each property, and text has one on each line. */
function toCookies(value: unknown): string[] {
  if (!isPlain(value)) return toText(value).split(/\r?\n/).filter(Boolean)
  return Object.entries(value).map(([name, item]) => `${name}=${toText(item)}`)
}

/** Only Swagger can give a list inside a list a delimiter of its own. Otherwise it is JSON. */
function writeItem(item: unknown, shape: Shape, outerDelimiter: string): string {
  const delimiter = findInnerDelimiter(shape)
  if (!Array.isArray(item) || delimiter === outerDelimiter) return toText(item)
  return item.map((each) => writeItem(each, shape.item(), delimiter)).join(delimiter)
}

function toTexts(value: unknown, { name, shape, style, explode, isJson }: Header): string[] {
  if (isJson) return [toText(value)]
  if (name === 'set-cookie') return asList(value).flatMap(toCookies)
  const delimiter = delimiterOf(style)
  const parts = isPlain(value)
    ? Object.entries(value).map(([key, item]) => `${key}${explode ? '=' : ','}${toText(item)}`)
    : asList(value).map((item) => writeItem(item, shape.item(), delimiter))
  return [parts.join(delimiter)]
}

function firstValid(shape: Shape, values: unknown[]): unknown {
  return values.find((value) => value !== undefined && isValid(shape, value))
}

/** The header's example, or else its schema's example or default. */
function exampleValue({ name, object, shape }: Header, options: HeaderOptions): unknown {
  if (options.dataConfig.options.examples === false) return undefined
  const { spec } = options.node
  const holders = [object, ...contentOf(spec, object).values()]
  const examples = holders.flatMap((holder) =>
    [...examplesOf(spec, holder)].map(
      ([key, value]) => formsOfExample(spec, holder, key).serialised ?? value,
    ),
  )
  if (examples.length > 0) return name === 'set-cookie' ? examples.flat() : examples[0]
  if (shape.get('x-faker') !== undefined) return undefined
  return firstValid(shape, [
    shape.get('example'),
    ...asList(shape.get('examples')),
    shape.get('default'),
  ])
}

/** The generator loads last, so that a spec with examples for everything never needs it. */
async function madeUpValue(
  header: Header,
  writtenName: string,
  options: HeaderOptions,
): Promise<unknown> {
  const { name, shape, seed } = header
  const standard =
    shape.get('x-faker') === undefined ? standardHeader(name, seed, options) : undefined
  const value = standard && firstValid(shape, [standard, [standard]])
  if (value) return value

  const typed = shape.type === 'any' ? shape.with([{ type: 'string' }]) : shape
  const generated = await loadAndGenerate(options.dataConfig, typed, {
    seed,
    name: writtenName,
  })
  const isBareTag = name === 'etag' && typeof generated === 'string' && !generated.endsWith('"')
  return isBareTag ? (firstValid(shape, [`"${generated}"`]) ?? generated) : generated
}

async function locationValue(
  written: unknown,
  seed: number,
  options: HeaderOptions,
): Promise<string | undefined> {
  const { node, request, statusCode, body, dataConfig } = options
  if (!request) return undefined
  const { buildLocation } = await import('./location.ts')
  function generateId(shape: Shape, name: string): Promise<unknown> {
    const typed = shape.type === 'any' ? shape.with([{ type: 'integer' }]) : shape
    return loadAndGenerate(dataConfig, typed, { seed, name })
  }
  return buildLocation({
    node,
    request,
    statusCode,
    body: body?.value,
    written: asString(written),
    generateId,
  })
}

/** The links of a Link header that are not about paging. */
function withoutPagingLinks(header: string): string[] {
  const links = header
    .split(/,\s*(?=<)/)
    .filter((link) => !/rel="?(next|prev|previous|first|last)\b/i.test(link))
  return links.length > 0 ? [links.join(', ')] : []
}

async function chooseValues(
  header: Header,
  writtenName: string,
  options: HeaderOptions,
): Promise<string[]> {
  const { name, shape, object, seed } = header
  const { request, body, ruleParameters = [] } = options
  const self = request && `<${request.url.href}>; rel="self"`
  const orRequired = (values: string[]): string[] => {
    if (values.length > 0 || object.value.required !== true) return values
    return [(name === 'link' && self) || '']
  }
  const ofPage = body?.pageHeader?.(name, shape)
  if (ofPage) return orRequired(ofPage)

  const example = exampleValue(header, options)
  const location = LOCATION_HEADER.test(name) && (await locationValue(example, seed, options))
  if (location) return [location]
  // No page is known here, so a link to another one could only lead astray. Rules may answer it.
  if (ruleParameters.length === 0 || example === undefined) {
    if (leadsToOtherPage(toHeaderKey(name))) return orRequired([])
    if (name === 'link' && example !== undefined)
      return orRequired(withoutPagingLinks(toText(example)))
  }
  if (name === 'link' && request && self) {
    if (example === undefined) return [self]
    const own = request.url.origin + request.url.pathname
    return [toText(example).replace(/<https?:[^?>]*/g, () => `<${own}`)]
  }
  return toTexts(example ?? (await madeUpValue(header, writtenName, options)), header)
}

/** The headers that a Response Object declares, except those that the reply has written. */
export async function declaredHeaders(
  response: Located | undefined,
  reply: Reply,
  options: HeaderOptions,
): Promise<[string, string][]> {
  const { node, target, statusCode } = options
  const taken = Object.keys(reply.headers ?? {}).map((name) => name.toLowerCase())
  const headers: [string, string][] = []
  for (const [writtenName, object] of response ? children(node.spec, response, 'headers') : []) {
    const name = writtenName.toLowerCase()
    const isReserved = name === 'content-type' || TRANSPORT_HEADERS.test(name)
    if (!isHeaderName(name) || isReserved || taken.includes(name)) continue
    const seed = hash(target.seed, `header ${name}`)
    const header = { ...serialisationOf(node.spec, name, 'header', object.value), object, seed }
    for (const text of await chooseValues(header, writtenName, options))
      headers.push([name, safeHeaderValue(text)])
  }
  // A redirect is no use without a Location. One that the user asked for is sent as they wrote it.
  const lacksLocation = !taken.includes('location') && !headerOf({ headers }, 'location')
  if (isRedirect(statusCode) && reply.statusCode === undefined && lacksLocation) {
    const location = await locationValue(undefined, target.seed, options)
    if (location) headers.push(['location', location])
  }
  return headers
}

/** The Content-Length that a Response Object declares, from its example where it has one. */
export function declaredLength(
  { spec }: OperationNode,
  response: Located | undefined,
): string | undefined {
  const headers = response ? children(spec, response, 'headers') : []
  const [, object] = headers.find(([name]) => name.toLowerCase() === 'content-length') ?? []
  if (!object) return undefined
  const shape = shapeOf(spec, object.value.schema)
  const examples = [
    ...examplesOf(spec, object).values(),
    shape.get('example'),
    shape.get('default'),
  ]
  return examples.map(toText).find((text) => /^\d+$/.test(text)) ?? USUAL_LENGTH
}
