import type { JsonObject } from '../json/values.ts'
import type { Binding } from '../model/types.ts'
import { coerce } from '../request/coerce.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { parameterNames, templateOf } from '../spec/path-template.ts'

// What the values in a request's path are to its binding.

function listValues({ route }: Binding, { match }: DecodedRequest): string[] {
  return parameterNames(templateOf(route.node)).flatMap((name) => match?.params[name] ?? [])
}

/** The values of the collection's own parameters, and the item's key if the path has it. */
export function splitPathValues(
  binding: Binding,
  request: DecodedRequest,
): { parents: string[]; key?: string } {
  const { parameters, subject } = binding
  const values = listValues(binding, request)
  if (parameters) {
    const parents = parameters.ofCollection.flatMap((position) => values[position] ?? [])
    return { parents, key: values[parameters.key ?? -1] }
  }
  return subject === 'path'
    ? { parents: values.slice(0, -1), key: values.at(-1) }
    : { parents: values }
}

/** The fields for which the path has a value, as `projectId` in POST /projects/{id}/new-task. */
export function readPathFields(binding: Binding, request: DecodedRequest): JsonObject {
  const { fields } = binding.collection.entity
  const entries = binding.parameters?.fields.map(([name, position]) => {
    return [name, coerce(listValues(binding, request)[position], fields.property(name))]
  })
  return Object.fromEntries(entries ?? [])
}
