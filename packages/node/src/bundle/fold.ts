import { dereference } from '@apidevtools/json-schema-ref-parser'
import { type Spec, SpecmockError } from '@specmock/core'
import {
  asObject,
  isObject,
  type JsonObject,
  type Limits,
  type Linked,
  limitError,
  locate,
  setOwn,
} from '@specmock/core/internal'
import { KEPT_REF, type Omission, Parts } from './parts.ts'

type Joined = Pick<Parts, 'root' | 'components'>

/** Replaces each reference to a part by that part, and merges the keys beside it. */
async function joinParts(spec: Spec, cut: Parts, limits: Limits): Promise<Joined> {
  const { root, components, parts, pointers } = cut
  function failAtLoop(path: string): never {
    const pointer = pointers[Number(/#\/parts\/(\d+)/.exec(path)?.[1])] ?? ''
    const cause = 'This contains itself through $ref, and OpenAPI has no components of its kind.'
    const remedy = 'Move it into the main file, or break the loop.'
    throw new SpecmockError('INVALID_SPEC', `${cause} ${remedy}`, locate(spec, pointer))
  }
  try {
    return await dereference<Joined & { parts: unknown }>(
      { root, components, parts },
      {
        // Our loader has read all files, under `allowOrigins` and the limits.
        resolve: { external: false },
        // It counts a reference as a level.
        dereference: { mergeKeys: false, maxDepth: 2 * limits.depth + 4, onCircular: failAtLoop },
      },
    )
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw limitError("The bundle's nesting", 'depth', limits, { file: spec.name })
  }
}

/** Gives `$ref` its key back. Shared parts are written out, so it has to keep to the limits. */
function expand(document: unknown, limits: Limits, file: string): JsonObject {
  const used = { values: 0, specBytes: 0 }
  function copy(value: unknown, key: string, depth: number): unknown {
    used.values += 1
    used.specBytes += key.length + (typeof value === 'string' ? value.length : 1)
    for (const name of ['values', 'specBytes'] as const) {
      if (used[name] > limits[name]) throw limitError("The bundle's size", name, limits, { file })
    }
    if (depth > limits.depth) throw limitError("The bundle's nesting", 'depth', limits, { file })
    if (Array.isArray(value)) return value.map((item) => copy(item, '', depth + 1))
    if (!isObject(value)) return value
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined)
    return Object.fromEntries(
      entries.map(([name, inner]) => [
        name === KEPT_REF ? '$ref' : name,
        copy(inner, name, depth + 1),
      ]),
    )
  }
  return asObject(copy(document, '', 0))
}

/** One standard document from a linked one, which is left as it is. */
export async function foldFiles(
  linked: Linked,
  limits: Limits,
): Promise<{ document: JsonObject; omissions: Omission[] }> {
  const cut = new Parts(linked)
  const { root, components } = await joinParts(linked.spec, cut, limits)
  for (const { section, name, value } of components) {
    let holder = asObject(root)
    for (const key of section) {
      holder[key] = asObject(holder[key])
      holder = asObject(holder[key])
    }
    setOwn(holder, name, value)
  }
  return { document: expand(root, limits, linked.spec.name), omissions: cut.omissions }
}
