import { createServer } from 'node:http'
import { afterFile } from '../../../test/cleanups.js'

/** A real server on loopback; gives its origin. */
export async function listenWith(listener) {
  const server = createServer(listener)
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready))
  afterFile(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}
