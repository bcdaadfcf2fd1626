// An edited response as code. Every value is written as JSON, so none can become code itself.
import type { Reply } from '@specmock/core'
import {
  type Inspector,
  isBodiless,
  isJson,
  type RawResponse,
  type RouteInfo,
  stringifyJson,
  tryParseJson,
  valuesByName,
} from '@specmock/core/internal'

function headersOf({ headers }: RawResponse): Reply['headers'] {
  return Object.fromEntries(
    [...valuesByName(headers)].map(([name, values]) => [
      name,
      values.length > 1 ? values : (values[0] as string),
    ]),
  )
}

/** Undefined where a reply would be sent as something else: with another body, or expanded. */
function toReply(response: RawResponse, inspector: Inspector): Reply | undefined {
  const { statusCode, payload } = response
  const text = typeof payload === 'string' ? payload : ''
  const body = isJson(response) ? tryParseJson(text) : text
  const hasNoBody = isBodiless(statusCode)
  if (body === undefined && !hasNoBody) return undefined
  const reply = { statusCode, headers: headersOf(response), body: hasNoBody ? undefined : body }
  return inspector.hasTemplates(reply) ? undefined : reply
}

/** A literal would round a big integer, and would take `__proto__` for the prototype. */
const isExactAsLiteral = (json: string): boolean => !/\d{16}|"__proto__"/.test(json)

export function overrideCode(
  route: RouteInfo,
  response: RawResponse,
  inspector: Inspector,
): string {
  const name = JSON.stringify(route.operation.operationId ?? route.name)
  const reply = toReply(response, inspector)
  const json = reply && stringifyJson(reply, 2)
  if (json && isExactAsLiteral(json)) return `api.override(${name}, ${json})`
  const { statusCode: status, headers, payload } = response
  const init = JSON.stringify({ status, headers })
  const body = JSON.stringify(isBodiless(status) ? null : payload)
  return `api.override(${name}, () => new Response(${body}, ${init}))`
}

/** Throws where a rule cannot give this response. */
export function overlayRule(route: RouteInfo, response: RawResponse, inspector: Inspector): string {
  const reply = toReply(response, inspector)
  if (!reply) {
    const cause = 'A rule cannot hold invalid JSON, or text that looks like a {{template}}.'
    throw new Error(`${cause} Change the body, or copy it as code.`)
  }
  const { path, method } = route.operation
  const target = `$.paths[${JSON.stringify(path)}].${method.toLowerCase()}`
  return `overlay: 1.0.0
info: { title: Edited in the panel, version: 1.0.0 }
actions:
  - target: '${target.replaceAll("'", "''")}'
    update:
      x-custom-logic:
        conditions:
          - name: edited in the panel
            response: ${stringifyJson(reply, 2).replaceAll('\n', `\n${' '.repeat(14)}`)}
`
}
