import { Redactor, resolveLimits } from '@specmock/core/internal'
import { startEntry } from '../../src/recording/har-entry.ts'

/** The HAR entry and the warnings. `pin` is a listed name; `appid` and `code` are declared ones. */
export async function recordExchange({
  request = new Request('http://localhost/a'),
  response = new Response(),
  limits,
}) {
  const warnings = []
  const finish = startEntry(request, {
    createRedactor: () => new Redactor(['pin'], ['appid', 'code']),
    limits: resolveLimits(limits),
    warn: (message) => warnings.push(message),
  })
  return { entry: await finish(response), warnings }
}
