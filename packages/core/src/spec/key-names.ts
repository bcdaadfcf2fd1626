import { asArray, asObject, asString } from '../json/values.ts'
import { type OperationNode, schemeNamed, securitySchemes } from './operation.ts'
import type { Spec } from './spec.ts'

/** The headers, query parameters and cookies in which a spec's security schemes put a key. */
export function listKeyNames(specs: readonly Spec[], nodes: readonly OperationNode[]): string[] {
  // A requirement may name a scheme by reference, wherever that stands.
  const listRequired = (spec: Spec, security: unknown): unknown[] =>
    asArray(security).flatMap((each) =>
      Object.keys(asObject(each)).map((name) => schemeNamed(spec, name)),
    )
  const schemes = [
    ...specs.flatMap((spec) => listRequired(spec, [securitySchemes(spec)])),
    ...specs.flatMap((spec) => listRequired(spec, spec.document.security)),
    ...nodes.flatMap(({ spec, value }) => listRequired(spec, value.security)),
  ].map(asObject)
  const names = schemes.flatMap(({ type, name }) => (type === 'apiKey' && asString(name)) || [])
  return [...new Set(names)]
}
