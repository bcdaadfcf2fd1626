/** What MSW's server and worker both have. */
export interface WithEvents {
  events: {
    on(
      event: 'request:start',
      listener: (event: { request: Request; requestId: string }) => void,
    ): unknown
    on(
      event: 'response:bypass',
      listener: (event: { response: Response; requestId: string }) => void,
    ): unknown
  }
}

const watchedServers = new WeakSet<object>()
const watchedRequests = new WeakSet<Request>()
/** By MSW's id of the request. */
const waiting = new Map<string, (response: Response) => void>()

/**
 * Lets mocks see the real responses that pass an MSW server or worker, so that `only` and
 * `passthrough` can leave those requests to MSW. Only for one that you have set up yourself.
 *
 * @example
 * const server = setupServer(...createHandlers(api))
 * watchPassthrough(server)
 */
export function watchPassthrough(server: WithEvents): void {
  const { events } = server
  if (watchedServers.has(events)) return
  watchedServers.add(events)
  events.on('request:start', ({ request }) => watchedRequests.add(request))
  events.on('response:bypass', ({ requestId, response }) => waiting.get(requestId)?.(response))
}

export const isWatched = (request: Request): boolean => watchedRequests.has(request)

/** Calls `listener` with the response that MSW gets. Returns a function that ends the wait. */
export function onBypassResponse(
  requestId: string,
  listener: (response: Response) => void,
): () => void {
  waiting.set(requestId, listener)
  return () => void waiting.delete(requestId)
}
