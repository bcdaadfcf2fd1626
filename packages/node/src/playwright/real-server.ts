import { isBodiless, type RealCall } from '@specmock/core/internal'
import type { PageRequest, PageResponse } from './types.ts'

async function toResponse(real: PageResponse): Promise<Response> {
  const status = real.status()
  const headers = (await real.headersArray())
    .filter(({ name }) => name[0] !== ':')
    .map(({ name, value }): [string, string] => [name, value])
  // Playwright gives a body only when it has ended, so it is asked only if the mock reads it.
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      controller.enqueue(await real.body())
      controller.close()
    },
  }
  const body = new ReadableStream(source, { highWaterMark: 0 })
  return new Response(isBodiless(status) ? null : body, { status, headers })
}

/** Tells the mock what the real server answered to a request that was left to the browser. */
export async function reportRealResponse(sent: PageRequest, call: RealCall): Promise<void> {
  try {
    const real = await sent.response()
    if (real) call.answered(await toResponse(real))
    else call.failed()
  } catch {
    // The page has closed.
    call.failed()
  }
}
