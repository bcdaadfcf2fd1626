import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { type MockApi, SpecmockError } from '@specmock/core'
import { getAdapter, messageOf, problemResponse } from '@specmock/core/internal'
import { type Access, whyRefused } from './access.ts'
import { type Exchange, forward, type ProxySettings } from './proxy.ts'

function listenError(error: NodeJS.ErrnoException, host: string, port: number): SpecmockError {
  const isInUse = error.code === 'EADDRINUSE'
  const cause = isInUse
    ? `Port ${port} is already in use on ${host}.`
    : `Cannot listen on ${host}, port ${port} (${messageOf(error)}).`
  const remedy = isInUse
    ? 'Stop what is using it, or choose another with --port.'
    : 'Choose another with --host or --port.'
  return new SpecmockError('SETUP_FAILED', `${cause} ${remedy}`, {}, { cause: error })
}

interface ListenOptions {
  host: string
  port: number
  access: Access
  proxy: ProxySettings | undefined
}

/** Starts an HTTP server. `current` is called for each request, as a reload replaces the API. */
export async function listen(
  current: () => MockApi,
  { host, port, access, proxy }: ListenOptions,
): Promise<Server> {
  const listener = getRequestListener(
    async (request, { incoming, outgoing }) => {
      const adapter = getAdapter(current())
      const passesUnmatched = proxy !== undefined
      const routed = adapter.route(request, { anyOrigin: true, cors: access.cors, passesUnmatched })
      const refusal = whyRefused(access, request)
      if (refusal) {
        adapter.logger.warn(refusal)
        return problemResponse(403, refusal)
      }
      const response = await routed.respond()
      if (response && 'answered' in response) {
        const exchange = { adapter, routed, call: response, request, incoming, outgoing }
        await forward(proxy as ProxySettings, exchange as Exchange)
        return RESPONSE_ALREADY_SENT
      }
      if (response) return response
      // No response stands for a network error. The client never sees the 500.
      incoming.socket.destroy()
      return problemResponse(500, 'The connection was dropped.')
    },
    {
      hostname: 'localhost',
      // Other code in this process, MSW included, must keep the real Request and Response.
      overrideGlobalObjects: false,
      errorHandler: (error) =>
        problemResponse(400, `Cannot read this request: ${messageOf(error)}.`),
    },
  )
  const server = createServer(listener)
  return new Promise<Server>((resolve, reject) => {
    server.on('error', reject)
    server.listen(port, host, () => resolve(server))
  }).catch((error) => {
    throw listenError(error, host, port)
  })
}
