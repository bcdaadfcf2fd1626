import type { Location } from '../../diagnostics/error.ts'
import type { RawResponse } from '../../http/response.ts'
import type { Reply } from '../../response/reply.ts'
import type { AnsweredBy } from '../types.ts'

/** A rule, override, fixture or the like that matches a request. Finding one changes no state. */
export interface Responder extends Omit<AnsweredBy, 'location'> {
  /** True for a reply that a user wrote as data. What a function returns is never a template. */
  hasTemplates?: boolean
  /** Whether `respond` may advance a sequence, or give a rule's reply that sets the scenario. */
  changesState?: boolean
  locate?: () => Location
  /** Advances state, such as a sequence. Undefined passes the request to the next responder. */
  respond(): Reply | RawResponse | undefined | Promise<Reply | RawResponse | undefined>
}
