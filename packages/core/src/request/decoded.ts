import { SpecmockError } from '../diagnostics/error.ts'
import { parseCookies } from '../http/cookies.ts'
import { isHeaderName } from '../http/headers.ts'
import { findMediaType } from '../http/media-type.ts'
import { asObject, getOwn, type JsonObject, remember, setOwn } from '../json/values.ts'
import type { RouteMatch } from '../routing/router.ts'
import { contentOf } from '../spec/examples.ts'
import type { OperationNode, Parameter } from '../spec/operation.ts'
import type { Located } from '../spec/refs.ts'
import type { Body } from './body.ts'
import { decoders } from './lazy.ts'
import { nest } from './nest.ts'
import { type Pair, parsePairs } from './pairs.ts'
import type { Reading } from './styles.ts'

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

/** A schema that is past the limits fails the request, and must not make the journal unreadable. */
function unlessPastLimit(decode: () => unknown): unknown {
  try {
    return decode()
  } catch (error) {
    if (error instanceof SpecmockError && error.code === 'LIMIT_EXCEEDED') return undefined
    throw error
  }
}

/** Decodes each part of a request once, and only when something reads it. */
export class DecodedRequest {
  readonly method: string
  readonly url: URL
  readonly headers: Headers
  readonly match: RouteMatch | undefined
  body: Body | undefined
  private readonly jar: string | undefined
  private readonly memo: {
    queryPairs?: Pair[]
    query?: JsonObject
    cookiePairs?: Pair[]
    cookies?: Record<string, string>
    readings?: Map<Parameter, Reading | undefined>
    form?: JsonObject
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

  /** For a body that arrives when the request may already have been read without it. */
  setLateBody(body: Body | undefined): void {
    this.body = body
    this.memo.parsed = undefined
  }

  get node(): OperationNode | undefined {
    return this.match?.node
  }

  get queryPairs(): Pair[] {
    this.memo.queryPairs ??= this.url.search ? parsePairs(this.url.search.slice(1)) : []
    return this.memo.queryPairs
  }

  /** Uncoerced, with brackets nested and repeats as lists. */
  get query(): JsonObject {
    this.memo.query ??= nest(this.queryPairs)
    return this.memo.query
  }

  get cookiePairs(): Pair[] {
    if (this.memo.cookiePairs) return this.memo.cookiePairs
    const sent = parseCookies(this.headers.get('cookie'))
    const names = new Set(sent.map(({ name }) => name))
    this.memo.cookiePairs = [
      ...parseCookies(this.jar).filter(({ name }) => !names.has(name)),
      ...sent,
    ]
    return this.memo.cookiePairs
  }

  /** Where a name repeats, the first value wins. */
  get cookies(): Record<string, string> {
    if (this.memo.cookies) return this.memo.cookies
    this.memo.cookies = {}
    for (const { name, value } of this.cookiePairs) {
      if (!Object.hasOwn(this.memo.cookies, name)) setOwn(this.memo.cookies, name, value)
    }
    return this.memo.cookies
  }

  /** What was sent under a name, as text: a list only where a query repeats the name. */
  text(location: ParameterLocation, name: string): string | string[] | undefined {
    if (location === 'header') {
      return isHeaderName(name) ? (this.headers.get(name) ?? undefined) : undefined
    }
    if (location === 'path') return this.match && decoders.loaded?.pathText(this.match, name)
    if (location === 'cookie') return getOwn(this.cookies, name) as string | undefined
    const values = this.url.searchParams.getAll(name)
    return values.length > 1 ? values : values[0]
  }

  /** A declared parameter. Undefined where it was not sent. */
  read(parameter: Parameter): Reading | undefined {
    this.memo.readings ??= new Map()
    return remember(this.memo.readings, parameter, () =>
      decoders.loaded?.decodeParameter(this, parameter),
    )
  }

  /** A declared parameter, split and coerced. */
  value(parameter: Parameter): unknown {
    return this.read(parameter)?.value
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
    if (!body?.pairs || !node) return body?.value
    this.memo.form ??= decoders.loaded?.decodeForm(
      node.spec,
      body.pairs,
      asObject(this.media?.value),
    )
    return this.memo.form
  }

  /** As `typedBody`, but a field that is declared as `user[email]` is the `email` of a `user`. */
  get nestedBody(): unknown {
    if (!this.body?.pairs) return this.typedBody
    const fields = Object.entries(asObject(this.typedBody))
    return nest(fields.map(([name, value]) => ({ name: name.replace(/\[\]$/, ''), value })))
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
      // Users' code may change these values, so they are not shared with `read`.
      const value = unlessPastLimit(() => decoders.loaded?.decodeParameter(this, parameter)?.value)
      const location = parameter.in === 'querystring' ? 'query' : parameter.in
      const holder = getOwn(sent, location) as JsonObject | undefined
      if (!holder || value === undefined) continue
      setOwn(holder, location === 'header' ? parameter.name.toLowerCase() : parameter.name, value)
    }
    const { path: params = {}, query = {}, header: headers = {}, cookie: cookies = {} } = sent
    const parsed = {
      method: this.method,
      url: this.url.href,
      path: this.url.pathname,
      params,
      query,
      headers,
      cookies,
      body: unlessPastLimit(() => this.typedBody) ?? this.body?.value,
    }
    // The journal can show a first request before the decoders have loaded.
    if (decoders.loaded) this.memo.parsed = parsed
    return parsed
  }
}

/** The origin and base path with which the request was sent. */
export function baseOf({ url, match }: DecodedRequest): string {
  const below = (match?.path ?? '').replace(/\/$/, '')
  const path = url.pathname.replace(/\/$/, '')
  return url.origin + path.slice(0, path.length - below.length)
}
