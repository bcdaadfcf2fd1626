import { createRequire } from 'node:module'
import { SpecmockError } from '@specmock/core'
import { watchPassthrough } from '@specmock/msw'
import type { RequestHandler } from 'msw'
import { setupServer } from 'msw/node'

export type MswServer = ReturnType<typeof setupServer>

/** On an older Node, msw 3 starts and then fails each request for want of this function. */
function checkNodeVersion(): void {
  if ('withResolvers' in Promise) return
  const { version } = createRequire(import.meta.url)('msw/package.json')
  if (version.startsWith('2.')) return
  const remedy = 'Use Node 22.12 or later, or install msw@2 as a development dependency.'
  throw new SpecmockError(
    'SETUP_FAILED',
    `msw ${version} does not run on Node ${process.versions.node}. ${remedy}`,
  )
}

/** MSW's `setupServer`, after a check that it will work, and with what mocks need of it. */
export function createMswServer(...handlers: RequestHandler[]): MswServer {
  checkNodeVersion()
  const server = setupServer(...handlers)
  watchPassthrough(server)
  return server
}
