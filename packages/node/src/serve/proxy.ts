import { type IncomingMessage, request as requestHttp, type ServerResponse } from 'node:http'
import { request as requestHttps } from 'node:https'
import type { Socket } from 'node:net'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import {
  isBodiless,
  LONGEST_TIMER,
  type MockAdapter,
  messageOf,
  problemResponse,
  type RealCall,
  type RoutedRequest,
} from '@specmock/core/internal'
import { findMissingBase, pathOnTarget } from './proxy-target.ts'
import type { ProxyRecorder } from './recorder.ts'

export interface ProxySettings {
  target: URL
  recorder: ProxyRecorder | undefined
}

/** One request on its way through the proxy. */
export interface Exchange {
  adapter: MockAdapter
  routed: RoutedRequest
  call: RealCall
  request: Request
  incoming: IncomingMessage
  outgoing: ServerResponse
}

type Header = [name: string, value: string]

const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
]

class Timeout extends Error {}

/** Without the headers that concern one connection, which includes those that Connection names. */
function endToEndHeaders({ rawHeaders, headers }: IncomingMessage): Header[] {
  const named = (headers.connection ?? '').toLowerCase().split(/\s*,\s*/)
  const kept: Header[] = []
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const name = (rawHeaders[index] as string).toLowerCase()
    if (HOP_BY_HOP.includes(name) || named.includes(name)) continue
    kept.push([name, rawHeaders[index + 1] as string])
  }
  return kept
}

function headersFor(target: URL, incoming: IncomingMessage): string[] {
  const own = ['host', 'content-length', 'expect']
  const headers = endToEndHeaders(incoming).filter(([name]) => !own.includes(name))
  // The body's framing is stated anew, whatever Connection has named.
  const { 'content-length': length, 'transfer-encoding': encoding } = incoming.headers
  if (encoding) headers.push(['transfer-encoding', 'chunked'])
  else if (length) headers.push(['content-length', length])
  return ['host', target.host, ...headers.flat()]
}

/**
 * A server may answer before an upload ends, and close (RFC 9112, 9.5). Node would destroy the
 * socket at the next write, with the answer unread. If there is none, reading fails too.
 */
function ignoreRefusedWrites(socket: Socket): void {
  type Done = (error?: NodeJS.ErrnoException | null) => void
  const forgive =
    (done: Done): Done =>
    (error) =>
      done(error?.code === 'EPIPE' || error?.code === 'ECONNRESET' ? null : error)
  const { _write, _writev } = socket
  socket._write = (chunk, encoding, done) => _write.call(socket, chunk, encoding, forgive(done))
  socket._writev = (chunks, done) => _writev?.call(socket, chunks, forgive(done))
}

/** Resolves at the real response's headers. node:http follows no redirect, and changes no body. */
function send(target: URL, path: string, exchange: Exchange): Promise<IncomingMessage> {
  const { adapter, request, incoming, outgoing } = exchange
  const { proxyTimeout } = adapter.limits
  return new Promise((resolve, reject) => {
    const start = target.protocol === 'https:' ? requestHttps : requestHttp
    // A connection is not reused, as the real server may just have closed it.
    const options = { method: request.method, path, agent: false }
    const sent = start(target, { ...options, headers: headersFor(target, incoming) }, resolve)
    const timer = setTimeout(
      () => sent.destroy(new Timeout(`it has not answered in ${proxyTimeout} ms`)),
      Math.min(proxyTimeout, LONGEST_TIMER),
    )
    sent.on('response', () => clearTimeout(timer)).on('close', () => clearTimeout(timer))
    sent.on('error', reject).on('socket', ignoreRefusedWrites)
    outgoing.on('close', () => {
      if (!outgoing.writableFinished) sent.destroy()
    })
    // A Request has no body under GET, although the client may have sent one.
    const body = request.body ? Readable.fromWeb(request.body as never) : incoming
    // A slow upload is not the real server's delay.
    body.on('data', () => timer.refresh()).on('error', (error) => sent.destroy(error))
    body.pipe(sent)
    // Many clients read no answer until their upload has ended.
    sent.on('close', () => body.unpipe(sent).resume())
  })
}

function toResponse(real: IncomingMessage): Response {
  const status = real.statusCode as number
  const hasBody = !isBodiless(status)
  if (!hasBody) real.resume()
  const body = hasBody ? (Readable.toWeb(real) as ReadableStream) : null
  return new Response(body, { status, headers: endToEndHeaders(real) })
}

function failure(target: URL, error: unknown, { adapter, routed, request }: Exchange): Response {
  const isLate = error instanceof Timeout
  const cause = messageOf(error) || (error as NodeJS.ErrnoException).code
  const remedy = isLate
    ? 'If it needs longer, raise limits.proxyTimeout.'
    : 'Check that it is running, and the option proxy.'
  const asked = `${request.method} ${routed.url.pathname}`
  const detail = `Cannot get ${asked} from ${target.origin}: ${cause}. ${remedy}`
  adapter.logger.warn(detail, true)
  return problemResponse(isLate ? 504 : 502, detail)
}

/** Once it has answered, Node no longer fails an upload that breaks off, and its readers wait on. */
function failIfAbandoned(incoming: IncomingMessage): void {
  if (incoming.complete) return
  const { socket } = incoming
  const fail = (): void => {
    if (!incoming.complete) incoming.destroy(new Error('the client stopped sending'))
  }
  if (socket.destroyed) fail()
  socket.once('close', fail)
  incoming.once('end', () => socket.off('close', fail))
}

/** Sends a request to the real server, and streams its response to the client. */
export async function forward(
  { target, recorder }: ProxySettings,
  exchange: Exchange,
): Promise<void> {
  const { adapter, routed, call, request, incoming, outgoing } = exchange
  const path = pathOnTarget(target, routed.url, incoming.url ?? '/')
  const route = { url: target.origin + path, addedBase: findMissingBase(target, routed.url) }
  const record = recorder?.start(request, route, adapter)
  let response: Response
  let statusText: string | undefined
  try {
    const real = await send(target, path, exchange)
    response = toResponse(real)
    statusText = real.statusMessage
    call.answered(response)
    record?.(response)
  } catch (error) {
    call.failed()
    if (outgoing.destroyed) return
    response = failure(target, error, exchange)
  }
  outgoing.writeHead(response.status, statusText, routed.withCors([...response.headers]).flat())
  // The client of a stream gets the headers before the first event.
  outgoing.flushHeaders()
  // Where either side breaks off, this drops the other's connection too.
  await pipeline(response.body ? Readable.fromWeb(response.body as never) : [], outgoing).catch(
    () => {},
  )
  failIfAbandoned(incoming)
}
