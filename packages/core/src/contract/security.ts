import { fromBase64 } from '../http/bytes.ts'
import { capitalise } from '../json/names.ts'
import { joinPointer } from '../json/pointer.ts'
import { toText } from '../json/text.ts'
import {
  asArray,
  asList,
  asString,
  getOwn,
  isObject,
  type JsonObject,
  setOwn,
} from '../json/values.ts'
import type { DecodedRequest, ParsedRequest } from '../request/decoded.ts'
import { type Operation, type OperationNode, schemeNamed } from '../spec/operation.ts'
import type { Violation } from './violation.ts'

interface Credentials {
  /** The API key, the token, or whatever follows the scheme in the Authorization header. */
  credentials: string
  /** For basic and digest. */
  username?: string
  /** For basic. */
  password?: string
}

export interface SecurityContext extends Credentials {
  scheme: string
  scopes: string[]
  request: ParsedRequest
  operation: Operation
}

/** Runs only for well-formed credentials. A falsy result, or a throw, refuses them. */
export type SecurityCheck = (context: SecurityContext) => unknown

/** `authorized`, and for each scheme what its check returned, or a boolean where it has none. */
export interface SecurityResult {
  authorized: boolean
  [scheme: string]: unknown
}

function basicCredentials(credentials: string): Credentials | undefined {
  try {
    const text = new TextDecoder().decode(fromBase64(credentials))
    const colon = text.indexOf(':')
    return colon < 0
      ? undefined
      : { credentials, username: text.slice(0, colon), password: text.slice(colon + 1) }
  } catch {
    return undefined
  }
}

const readHttpScheme = ({ type, scheme }: JsonObject): string =>
  type === 'http' ? (asString(scheme) ?? 'bearer').toLowerCase() : 'bearer'

function readCredentials(scheme: JsonObject, request: DecodedRequest): Credentials | undefined {
  // A mock never sees a client certificate.
  if (scheme.type === 'mutualTLS') return { credentials: '' }
  if (scheme.type === 'apiKey') {
    const location = scheme.in === 'query' || scheme.in === 'cookie' ? scheme.in : 'header'
    const [key] = asList(request.text(location, toText(scheme.name)))
    return key ? { credentials: key } : undefined
  }
  const [, name = '', credentials = ''] =
    /^(\S+) +(\S.*)$/.exec(request.headers.get('authorization') ?? '') ?? []
  if (name.toLowerCase() !== readHttpScheme(scheme)) return undefined
  if (readHttpScheme(scheme) === 'basic') return basicCredentials(credentials)
  if (readHttpScheme(scheme) !== 'digest') return { credentials }
  const username = /username="([^"]*)"/i.exec(credentials)?.[1]
  return username !== undefined && /response=/i.test(credentials)
    ? { credentials, username }
    : undefined
}

/** The value of a WWW-Authenticate header for a scheme. */
function writeChallenge(scheme: JsonObject): string {
  const quote = (text: unknown): string => `"${toText(text).replace(/[^ !#-[\]-~]/g, '')}"`
  if (scheme.type === 'apiKey') return `ApiKey name=${quote(scheme.name)}, in=${quote(scheme.in)}`
  const name = capitalise(readHttpScheme(scheme).replace(/\W/g, ''))
  const challenge = `${name} realm="specmock"`
  return name === 'Digest' ? `${challenge}, qop="auth", nonce="specmock"` : challenge
}

const describeExpectation = (scheme: JsonObject): string =>
  scheme.type === 'apiKey'
    ? `needs the ${toText(scheme.in)} "${toText(scheme.name)}"`
    : `needs a well-formed "Authorization: ${writeChallenge(scheme).split(' ')[0]}" header`

export interface SecurityOutcome {
  result: SecurityResult
  violations: Violation[]
  challenges: string[]
}

/** Any one requirement suffices, and all its schemes must pass. An empty one always passes. */
export async function checkSecurity(
  request: DecodedRequest,
  node: OperationNode,
  checks: Record<string, SecurityCheck>,
): Promise<SecurityOutcome> {
  const requirements = asArray(node.value.security ?? node.spec.document.security).filter(isObject)
  const result: SecurityResult = { authorized: requirements.length === 0 }
  const failures = new Map<string, { message: string; challenge: string }>()

  async function passes(name: string, scopes: unknown): Promise<boolean> {
    const scheme = schemeNamed(node.spec, name)
    if (!isObject(scheme)) return true
    const credentials = readCredentials(scheme, request)
    const check = (getOwn(checks, name) ?? getOwn(checks, name.replace(/.*\//, ''))) as
      | SecurityCheck
      | undefined
    let reason = credentials ? 'was refused by its check' : describeExpectation(scheme)
    let outcome: unknown = credentials !== undefined
    if (credentials && check) {
      const context = {
        ...credentials,
        scheme: name,
        scopes: asArray(scopes).map(toText),
        request: request.parsed,
        operation: node.operation,
      }
      try {
        outcome = await check(context)
      } catch (error) {
        outcome = false
        reason += `: ${String(error)}`
      }
    }
    if (name !== 'authorized' && !getOwn(result, name)) setOwn(result, name, outcome)
    if (!outcome) failures.set(name, { message: reason, challenge: writeChallenge(scheme) })
    return Boolean(outcome)
  }

  for (const requirement of requirements) {
    // Every scheme is tried, even after one fails, so that the result has them all.
    let isMet = true
    for (const [name, scopes] of Object.entries(requirement)) {
      if (!(await passes(name, scopes))) isMet = false
    }
    if (isMet) result.authorized = true
  }
  const failed = result.authorized ? [] : [...failures]
  return {
    result,
    violations: failed.map(([name, { message }]) => ({
      direction: 'request',
      in: 'security',
      instancePath: joinPointer('', name),
      keyword: 'security',
      message,
    })),
    challenges: [...new Set(failed.map(([, { challenge }]) => challenge))],
  }
}
