import { SpecmockError } from '@specmock/core'

/**
 * What a server's bundle gets for `@specmock/msw/browser`. Next.js bundles client components for
 * the server too, and that would fail at `msw/browser`, which does not resolve there.
 */
export async function setupMockWorker(): Promise<never> {
  const remedy = 'Call it only where `window` exists, or use setupMockServer from @specmock/node.'
  throw new SpecmockError('SETUP_FAILED', `setupMockWorker needs a browser. ${remedy}`)
}
