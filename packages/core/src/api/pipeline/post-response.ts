import type { RawResponse } from '../../http/response.ts'
import { isRawResponse, toData } from '../../http/response.ts'
import { isEqual } from '../../json/values.ts'
import type { Reply } from '../../response/reply.ts'
import type { Hooks } from '../setup/options.ts'
import type { RequestContext } from './context.ts'
import { toHandlerContext } from './context.ts'
import { runUserCode } from './user-code.ts'

/** What the hook changes. With `base`, its reply only adds headers to that response. */
export interface Change {
  reply: Reply | RawResponse
  base?: RawResponse
}

/** Runs the hook `postResponse`. Undefined where it changes nothing. */
export async function runPostResponse(
  context: RequestContext,
  hook: NonNullable<Hooks['postResponse']>,
  response: RawResponse,
): Promise<Change | undefined> {
  const { mock, node } = context
  const original = toData(response)
  const hookContext = { ...toHandlerContext(context), response: original }
  const who = 'The hook postResponse'
  const reply = await runUserCode(mock.config.catalog, node, who, () => hook(hookContext))
  if (!reply || isRawResponse(reply)) return reply && { reply }
  const { statusCode = original.statusCode, example, patch, stream } = reply
  const choosesAnotherResponse = example !== undefined || statusCode !== original.statusCode
  if (choosesAnotherResponse) return { reply }
  // Whatever the hook leaves out stays as it was.
  const written = Object.entries({ ...original.headers, ...reply.headers })
  const headers = Object.fromEntries(written.map(([name, value]) => [name.toLowerCase(), value]))
  const body = reply.body === undefined && !stream ? original.body : reply.body
  const usual = toData(response)
  const isSameBody =
    (patch ?? stream) === undefined &&
    statusCode === response.statusCode &&
    String(headers['content-type']) === String(usual.headers['content-type']) &&
    isEqual(
      body,
      usual.body,
      (a, b) => a === b || (ArrayBuffer.isView(a) && reply.body === undefined),
    )
  // The bytes stay too, as writing them again would fill an empty body or lose a stream's timing.
  const base = isSameBody ? { ...response, headers: [] } : undefined
  return { reply: { ...reply, statusCode, headers, body }, base }
}
