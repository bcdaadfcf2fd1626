import { squash } from '../json/names.ts'
import { parameterNames } from '../spec/path-template.ts'
import { failAt } from './extension.ts'
import { findParentReference } from './links.ts'
import { genericPath, nounOfPath, scopeOfPath, toNoun } from './paths.ts'
import type { Binding, BoundParameters, Collection, Entity } from './types.ts'

// x-resource may bind any path to any collection. This says what the path's parameters stand for.

/** The generic path up to and including each parameter. */
function listPrefixes(path: string): string[] {
  const generic = genericPath(path).replace(/(\{\})+/g, '{}')
  return Array.from(generic.matchAll(/\{\}/g), ({ index }) => generic.slice(0, index + 2))
}

/** The positions in a path of a collection's parameters: by their names, or else the first ones. */
function placeOwnParameters({ route, collection }: Binding): number[] {
  const names = parameterNames(route.path)
  const own = parameterNames(collection.path)
  if (own.length > names.length) {
    const cause = `${route.path} does not have the parameters of ${collection.path}.`
    failAt(route.node, `${cause} Name a collection that it has the parameters for.`)
  }
  const isBelow = genericPath(route.path).startsWith(scopeOfPath(collection.path))
  const isNamed = !isBelow && own.every((name) => names.includes(name))
  return own.map((name, index) => (isNamed ? names.indexOf(name) : index))
}

/** The item's field for a parameter: `projectId` for /projects/{id} and for /tasks/{projectId}. */
function findField(entity: Entity, name: string, prefix: string, parent?: Entity) {
  const isOther = parent && parent !== entity
  const [toParent] = (isOther && findParentReference(entity, parent)?.keys) || []
  const byNoun = [toNoun(name.replace(/_?id$/i, '')), nounOfPath(prefix)].map(
    (noun) =>
      entity.references.find((each) => each.noun === noun && each.keys.length === 1)?.keys[0],
  )
  const fields = [toParent, entity.fields.find(name), ...byNoun]
  return fields.find((field) => field !== undefined && field !== entity.key[0])
}

function namesKey(name: string, { key, entity }: Collection): boolean {
  const own = squash(key.at(-1) ?? '')
  return ['', ...entity.nouns].some((noun) => squash(name) === noun + own)
}

/** POST /projects/{id}/new-task fills /projects/{id}/tasks, where the spec has that path too. */
function preferNested(binding: Binding): Binding {
  const { route, collection, subject } = binding
  const scope = scopeOfPath(route.path)
  if (subject || scopeOfPath(collection.path) === scope) return binding
  const nested = collection.entity.collections.find(({ path }) => scopeOfPath(path) === scope)
  return nested ? { ...binding, collection: nested } : binding
}

/** Throws where the path lacks a parameter that its collection needs. */
export function bindParameters(stated: Binding, byItemPath: Map<string, Collection>): Binding {
  const binding = preferNested(stated)
  const { route, collection, action } = binding
  const { entity } = collection
  const names = parameterNames(route.path)
  const prefixes = listPrefixes(route.path)
  const parameters: BoundParameters = { ofCollection: placeOwnParameters(binding), fields: [] }
  const others = [...names.keys()].filter((each) => !parameters.ofCollection.includes(each))
  const findEntity = (position: number) => byItemPath.get(prefixes[position] ?? '')?.entity
  if (binding.subject === 'path') {
    // In /projects/{id}/close-task the parameter is a project's, so the body has the task's key.
    parameters.key =
      others.findLast((position) => findEntity(position) === entity) ??
      others.findLast((position) => !findEntity(position))
    return { ...binding, parameters, subject: parameters.key === undefined ? 'body' : 'path' }
  }
  for (const position of binding.subject ? [] : others) {
    const [name = '', prefix = ''] = [names[position], prefixes[position]]
    const parent = findEntity(position)
    const field = route.extension?.parent ?? findField(entity, name, prefix, parent)
    const mayBeKey =
      action === 'create' && name === route.parameter && (parent ?? entity) === entity
    if (field !== undefined) parameters.fields.push([field, position])
    else if (mayBeKey && (route.method === 'PUT' || namesKey(name, collection))) {
      parameters.key = position
    }
  }
  return { ...binding, parameters }
}
