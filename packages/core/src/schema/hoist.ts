import { stringifyJson } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { asObject, isObject, mapValues } from '../json/values.ts'
import { targetIn } from '../spec/refs.ts'
import { nameOfRef } from './dialect.ts'

/** Ends a loop of references between objects that are not schemas. */
const MAX_INLINED = 32

/**
 * The paths and components of a loaded document, with every `$ref` pointing into `components`, as
 * code generators expect. Schemas from Swagger's `definitions` and from other files move to
 * `components.schemas`. Any other object from another file is inlined.
 */
export function hoistSchemas(loaded: object): { paths: unknown; components: JsonObject } {
  const document = JSON.parse(stringifyJson(loaded))
  const existing = asObject(document.components?.schemas)
  const moved: JsonObject = {}
  const movedNames = new Map<string, string>()
  const resolve = (ref: string): unknown => targetIn(document, ref) ?? {}

  function isTaken(name: string, ref: string): boolean {
    if ([...movedNames.values()].includes(name)) return true
    // A component that only points at the schema gives its name to that schema.
    return Object.hasOwn(existing, name) && asObject(existing[name]).$ref !== ref
  }

  function moveSchema(ref: string): string {
    const known = movedNames.get(ref)
    if (known !== undefined) return known
    let name = (nameOfRef({ $ref: ref }) ?? 'Schema').replace(/[^\w.-]/g, '_')
    while (isTaken(name, ref)) name += '_'
    // Set first, as the schema may refer to itself.
    movedNames.set(ref, name)
    moved[name] = convert(resolve(ref), true)
    return name
  }

  /** A discriminator's mapping has references too, as plain text. */
  const convertTarget = (target: unknown): unknown =>
    typeof target === 'string' && /^#\/(?!components\/)/.test(target)
      ? `#/components/schemas/${moveSchema(target)}`
      : target

  function convert(value: unknown, isSchema: boolean, depth = 0): unknown {
    if (Array.isArray(value)) return value.map((item) => convert(item, isSchema, depth))
    if (!isObject(value)) return value
    const { $ref, propertyName, mapping } = value
    if (typeof propertyName === 'string' && isObject(mapping)) {
      return { ...value, mapping: mapValues(mapping, convertTarget) }
    }
    // Generators drop the `$defs` beside a `$ref`, so what is in `$defs` moves too.
    if (typeof $ref !== 'string' || /^#\/components\/(?!.*\/\$defs\/)/.test($ref)) {
      return mapValues(value, (item, key) =>
        convert(item, isSchema || key === 'schema' || key === 'schemas', depth),
      )
    }
    if (isSchema) return { ...value, $ref: `#/components/schemas/${moveSchema($ref)}` }
    return depth < MAX_INLINED ? convert(resolve($ref), false, depth + 1) : {}
  }

  const paths = convert(document.paths, false)
  const components = asObject(convert(document.components, false))
  const schemas = { ...asObject(components.schemas), ...moved }
  return { paths, components: { ...components, schemas } }
}
