import { messageOf, SpecmockError } from '../../diagnostics/error.ts'
import type { RawResponse } from '../../http/response.ts'
import { fromResponse } from '../../http/response.ts'
import { clone, getOwn, tagOf } from '../../json/values.ts'
import type { Reply } from '../../response/reply.ts'
import { parseReply } from '../../response/reply.ts'
import { statusOfReply } from '../../response/reply-parts.ts'
import type { OperationNode } from '../../spec/operation.ts'
import { checkScenario } from '../../state/scenarios.ts'
import type { Catalog } from '../setup/catalog.ts'
import type { Handler } from '../types.ts'

/**
 * Checks a reply that was written in code. `who` names its author in errors, such as "The handler
 * for getUser". An unknown key is an error here, as it most often means that `body` was forgotten.
 */
function parseCodeReply(
  catalog: Catalog,
  node: OperationNode | undefined,
  written: unknown,
  who: string,
): Reply {
  const fail = (_pointer: string, text: string): never => {
    throw new SpecmockError('INVALID_REPLY', `${who}: ${text}`)
  }
  const failOnKey = (pointer: string, text: string): never =>
    fail(pointer, `${text} Data goes under "body".`)
  // In a spec these two are allowed as notes, so parseReply does not report them.
  for (const key of ['name', 'description']) {
    if (getOwn(written, key) !== undefined) failOnKey('', `Unknown key "${key}" in a response.`)
  }
  const reply = parseReply(written, '', { fail, warn: failOnKey })
  // Both throw for a name that the spec does not have.
  if (node) statusOfReply(node, reply)
  checkScenario(reply.setScenario, catalog.scenarios)
  return reply
}

/** What was given to `override` or the option `handlers`: a reply, a function or a Response. */
export function toReplyOrHandler(
  catalog: Catalog,
  node: OperationNode,
  written: unknown,
  who: string,
): Reply | Handler {
  if (tagOf(written) === 'Response') return () => written as Response
  if (typeof written === 'function') return written as Handler
  return clone(parseCodeReply(catalog, node, written, who))
}

/** Runs a handler or a hook, and checks what it returns. Errors name it as `who`. */
export async function runUserCode(
  catalog: Catalog,
  node: OperationNode | undefined,
  who: string,
  run: () => unknown,
): Promise<Reply | RawResponse | undefined> {
  let outcome: unknown
  try {
    outcome = await run()
  } catch (error) {
    // As in MSW, throwing a Response is a way to answer.
    if (tagOf(error) !== 'Response') {
      const text = `${who} threw: ${messageOf(error)}`
      throw new SpecmockError('INVALID_REPLY', text, {}, { cause: error })
    }
    outcome = error
  }
  if (outcome === undefined) return undefined
  if (tagOf(outcome) !== 'Response') return parseCodeReply(catalog, node, outcome, who)
  const response = outcome as Response
  return response.type === 'error' ? { error: 'network' } : fromResponse(response)
}
