import type { RawResponse } from '../http/response.ts'
import { isRawResponse, toData } from '../http/response.ts'
import type { Reply } from '../response/reply.ts'
import type { RequestContext } from './context.ts'
import { toHandlerContext } from './context.ts'
import type { Hooks } from './options.ts'
import { runUserCode } from './user-code.ts'

/**
 * Runs the hook `postResponse`. Returns what to send in place of `response`, or undefined where
 * the hook changes nothing.
 */
export async function runPostResponse(
  context: RequestContext,
  hook: NonNullable<Hooks['postResponse']>,
  response: RawResponse,
): Promise<Reply | RawResponse | undefined> {
  const { mock, node } = context
  const original = toData(response)
  const hookContext = { ...toHandlerContext(context), response: original }
  const who = 'The hook postResponse'
  const reply = await runUserCode(mock.config.catalog, node, who, () => hook(hookContext))
  if (!reply || isRawResponse(reply)) return reply
  const { statusCode = original.statusCode, example } = reply
  const choosesAnotherResponse = example !== undefined || statusCode !== original.statusCode
  if (choosesAnotherResponse) return reply
  // Whatever the hook leaves out stays as it was.
  return {
    ...reply,
    statusCode,
    headers: { ...original.headers, ...reply.headers },
    body: reply.body === undefined && !reply.stream ? original.body : reply.body,
  }
}
