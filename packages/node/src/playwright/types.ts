// The parts of Playwright that are used here. They are spelt out, so that any of its packages and
// versions fits, and none has to be installed for the types.

export interface PageRequest {
  url(): string
  method(): string
  allHeaders(): Promise<Record<string, string>>
  postDataBuffer(): Uint8Array | null
  resourceType(): string
  response(): Promise<PageResponse | null>
}

export interface PageResponse {
  status(): number
  headersArray(): Promise<{ name: string; value: string }[]>
  body(): Promise<Uint8Array>
}

export interface Route {
  request(): PageRequest
  fulfill(response: {
    status: number
    headers: Record<string, string>
    body: Buffer
  }): Promise<void>
  abort(): Promise<void>
  fallback(): Promise<void>
}

/** A browser context or a page. */
export interface Routable {
  route(url: RegExp, handler: (route: Route) => Promise<void>): Promise<unknown>
  unroute(url: RegExp, handler: (route: Route) => Promise<void>): Promise<unknown>
  on(event: 'requestfailed', listener: (request: PageRequest) => void): unknown
  off(event: 'requestfailed', listener: (request: PageRequest) => void): unknown
}
