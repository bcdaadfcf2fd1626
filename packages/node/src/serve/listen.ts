import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { type MockApi, SpecmockError } from '@specmock/core'
import {
  type Answer,
  type CorsOptions,
  messageOf,
  mockOf,
  PREFLIGHT,
  preflightMethod,
  problem,
  respond,
  toResponse,
  withCors,
} from '@specmock/core/internal'

/** Undefined stands for a dropped connection. */
async function answerOf(
  api: MockApi,
  request: Request,
  cors: CorsOptions | false,
): Promise<Answer | undefined> {
  if (cors && preflightMethod(request)) return PREFLIGHT
  const mock = mockOf(api)
  const url = new URL(request.url)
  const match = mock.catalog.router.matchAnywhere(request.method, url, request.headers)
  return respond(mock, { request, url, match, anyOrigin: true }).catch(() => undefined)
}

function listenError(error: NodeJS.ErrnoException, host: string, port: number): SpecmockError {
  const text =
    error.code === 'EADDRINUSE'
      ? `Port ${port} is already in use on ${host}. Stop what is using it, or choose another with --port.`
      : `Cannot listen on ${host}, port ${port} (${messageOf(error)}). Choose another with --host or --port.`
  return new SpecmockError('SETUP_FAILED', text, {}, { cause: error })
}

export async function listen(
  current: () => MockApi,
  host: string,
  port: number,
  cors: CorsOptions | false,
): Promise<Server> {
  const listener = getRequestListener(
    async (request, { incoming }) => {
      const answer = await answerOf(current(), request, cors)
      if (!answer) incoming.socket.destroy()
      const sent = answer ?? problem(500, 'The connection was dropped.')
      return toResponse(cors ? withCors(sent, request, cors) : sent, request.method)
    },
    {
      hostname: 'localhost',
      // Other code in this process, MSW included, must keep the real Request and Response.
      overrideGlobalObjects: false,
      errorHandler: (error) =>
        toResponse(problem(400, `Cannot read this request: ${messageOf(error)}.`)),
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
