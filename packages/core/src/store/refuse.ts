import type { RawResponse } from '../http/response.ts'
import { problem } from '../http/response.ts'
import { toText } from '../json/text.ts'
import type { Reply } from '../response/reply.ts'
import { responseFor } from '../spec/responses.ts'
import type { StoreRequest } from './read/present.ts'

export type Answer = Reply | RawResponse

export function refuse({ binding }: StoreRequest, statusCode: number, detail: string): Answer {
  return responseFor(binding.route.node, statusCode) ? { statusCode } : problem(statusCode, detail)
}

export const notFound = (storeRequest: StoreRequest, path: string, key: unknown): Answer =>
  refuse(storeRequest, 404, `There is no ${path}/${toText(key)} in the store.`)

export const unreadable = (storeRequest: StoreRequest): Answer =>
  refuse(storeRequest, 400, 'The store takes a JSON object or a form as the body.')
