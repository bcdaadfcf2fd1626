import { parseCookies } from '../http/cookies.ts'
import { isHeaderName } from '../http/headers.ts'
import { findMediaType } from '../http/media-type.ts'
import { decodePercent } from '../json/pointer.ts'
import { asObject, getOwn, type JsonObject, remember, setOwn } from '../json/values.ts'
import type { RouteMatch } from '../routing/router.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode, Parameter } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import { type Body, typedFields } from './body.ts'
import { nest } from './nest.ts'
import { pickFromPairs, type Serialisation, serialisationOf, splitText, typed } from './styles.ts'

export type ParameterLocation = 'path' | 'query' | 'header' | 'cookie'

/**
 * A request with its parameters and body decoded, and coerced to the types that the spec declares.
 */
export interface ParsedRequest<Params = JsonObject, Query = JsonObject, RequestBody = unknown> {
  readonly method: string
  readonly url: string
  /** The URL's path, base path included. */
  readonly path: string
  readonly params: Params
  readonly query: Query
  /** By lower-case name. */
  readonly headers: Record<string, unknown>
  readonly cookies: Record<string, unknown>
  readonly body: RequestBody
}

const serialisations = new WeakMap<Parameter, Serialisation>()

/** Decodes each part of a request once, and only when something reads it. */
export class DecodedRequest {
  readonly method: string
  readonly url: URL
  readonly headers: Headers
  readonly match: RouteMatch | undefined
  body: Body | undefined
  private readonly jar: string | undefined
  private readonly memo: {
    query?: JsonObject
    cookies?: Record<string, string>
    parsed?: ParsedRequest
  } = {}

  /** `jar` has the cookies that a browser sends but hides from the Cookie header. */
  constructor(request: Request, url: URL, match: RouteMatch | undefined, jar?: string) {
    this.method = request.method.toUpperCase()
    this.headers = request.headers
    this.url = url
    this.match = match
    this.jar = jar
  }

  get node(): OperationNode | undefined {
    return this.match?.node
  }

  /** Uncoerced, with brackets nested and repeats as lists. */
  get query(): JsonObject {
    this.memo.query ??= nest(this.url.searchParams)
    return this.memo.query
  }

  get cookies(): Record<string, string> {
    this.memo.cookies ??= { ...parseCookies(this.jar), ...parseCookies(this.headers.get('cookie')) }
    return this.memo.cookies
  }

  /** What was sent under a name, as text: a list only where a query repeats the name. */
  text(location: ParameterLocation, name: string): string | string[] | undefined {
    if (location === 'header') {
      return isHeaderName(name) ? (this.headers.get(name) ?? undefined) : undefined
    }
    if (location === 'path') return getOwn(this.match?.params, name) as string | undefined
    if (location === 'cookie') return getOwn(this.cookies, name) as string | undefined
    const values = this.url.searchParams.getAll(name)
    return values.length > 1 ? values : values[0]
  }

  serialisation(parameter: Parameter): Serialisation {
    const { spec } = this.node as OperationNode
    return remember(serialisations, parameter, () =>
      serialisationOf(spec, parameter.name, parameter.in, parameter.value),
    )
  }

  /** A declared parameter split by its style, still as text. */
  split(parameter: Parameter): unknown {
    const serialisation = this.serialisation(parameter)
    switch (parameter.in) {
      case 'query':
        if (!this.url.search) return undefined
        return pickFromPairs(this.query, serialisation, this.url.searchParams)
      case 'cookie': {
        // A cookie's name cannot repeat, so only an object can be exploded.
        const explode = serialisation.shape.type === 'object' && serialisation.explode
        return pickFromPairs(this.cookies, { ...serialisation, explode })
      }
      case 'querystring':
        if (!serialisation.isJson) return this.query
        return decodePercent(this.url.search.slice(1)) || undefined
      case 'path':
      case 'header': {
        const text = this.text(parameter.in, parameter.name)
        return typeof text === 'string' ? splitText(text, serialisation) : undefined
      }
      default:
        return undefined
    }
  }

  /** A declared parameter, split and coerced. */
  value(parameter: Parameter): unknown {
    return typed(this.split(parameter), this.serialisation(parameter))
  }

  /** The Media Type Object that describes the body that was sent. */
  get media(): Located | undefined {
    if (!this.node) return undefined
    const content = contentOf(this.node.spec, this.node.requestBody)
    const sent = this.headers.get('content-type') ?? 'application/octet-stream'
    return content.get(findMediaType(content.keys(), sent) ?? '')
  }

  /** The body, with form fields coerced to their declared types. */
  get typedBody(): unknown {
    const { body, node } = this
    const isForm = body?.kind === 'form' || body?.kind === 'multipart'
    return isForm && node
      ? typedFields(node.spec, body.value, asObject(this.media?.value))
      : body?.value
  }

  get parsed(): ParsedRequest {
    if (this.memo.parsed) return this.memo.parsed
    const sent: Record<string, JsonObject> = {
      path: { ...this.match?.params },
      query: { ...this.query },
      header: Object.fromEntries(this.headers),
      cookie: { ...this.cookies },
    }
    for (const parameter of this.node?.parameters ?? []) {
      const value = this.value(parameter)
      const location = parameter.in === 'querystring' ? 'query' : parameter.in
      const holder = getOwn(sent, location) as JsonObject | undefined
      if (!holder || value === undefined) continue
      setOwn(holder, location === 'header' ? parameter.name.toLowerCase() : parameter.name, value)
    }
    const { path: params = {}, query = {}, header: headers = {}, cookie: cookies = {} } = sent
    this.memo.parsed = {
      method: this.method,
      url: this.url.href,
      path: this.url.pathname,
      params,
      query,
      headers,
      cookies,
      body: this.typedBody,
    }
    return this.memo.parsed
  }
}

/** The origin and base path with which the request was sent. */
export function baseOf({ url, match }: DecodedRequest): string {
  const below = (match?.path ?? '').replace(/\/$/, '')
  const path = url.pathname.replace(/\/$/, '')
  return url.origin + path.slice(0, path.length - below.length)
}
