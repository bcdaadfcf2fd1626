import { squash } from '../../json/names.ts'
import { asObject, getOwn, type JsonObject, remember } from '../../json/values.ts'
import type { Spec } from '../../spec/spec.ts'

const cache = new WeakMap<JsonObject, Set<string>>()

function resourceNames(schemas: JsonObject): Set<string> {
  const hasId = (name: string): boolean =>
    getOwn(getOwn(schemas[name], 'properties'), 'id') !== undefined
  return new Set(Object.keys(schemas).filter(hasId).map(squash))
}

/** Whether the spec has a schema of this name with an id. A string so named refers to one. */
export function namesResource({ document }: Spec, name: string): boolean {
  const schemas = asObject(getOwn(document.components, 'schemas'))
  return remember(cache, schemas, () => resourceNames(schemas)).has(squash(name))
}
