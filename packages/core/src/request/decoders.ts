import type { RouteMatch } from '../routing/router.ts'
import type { Parameter } from '../spec/operation.ts'
import type { Pair } from './pairs.ts'
import {
  readCookie,
  readPathParameter,
  readQueryParameter,
  readQueryString,
  serialisationIn,
} from './parameters.ts'
import { type Reading, readText } from './styles.ts'

export { decodeForm } from './form.ts'
export { pathText } from './parameters.ts'

/** What a `DecodedRequest` knows before its parameters are decoded. */
interface SentRequest {
  match: RouteMatch | undefined
  url: URL
  queryPairs: Pair[]
  cookiePairs: Pair[]
  text(location: 'header', name: string): unknown
}

/** Splits and coerces a declared parameter. Undefined where it was not sent. */
export function decodeParameter(request: SentRequest, parameter: Parameter): Reading | undefined {
  const match = request.match as RouteMatch
  const { node } = match
  const { search } = request.url
  switch (parameter.in) {
    case 'query':
      return search ? readQueryParameter(node, parameter, request.queryPairs) : undefined
    case 'cookie':
      return readCookie(node, parameter, request.cookiePairs)
    case 'querystring':
      return readQueryString(node, parameter, search, request.queryPairs)
    case 'path':
      return readPathParameter(match, parameter)
    case 'header': {
      const text = request.text('header', parameter.name)
      return typeof text === 'string' ? readText(text, serialisationIn(node, parameter)) : undefined
    }
    default:
      return undefined
  }
}
