import { SpecmockError } from '../../diagnostics/error.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import type { Operation } from '../../spec/operation.ts'
import type { Catalog } from './catalog.ts'
import type { MockOptions, OperationSelector } from './options.ts'

function withTag(all: Operation[], tag: string, option: string): Operation[] {
  const tagged = all.filter(({ tags }) => tags.includes(tag))
  if (tagged.length > 0) return tagged
  const hint = suggest(tag, [...new Set(all.flatMap(({ tags }) => tags))])
  const text = `Option ${option}: no operation has the tag "${tag}". ${hint}`
  throw new SpecmockError('INVALID_OPTION', text)
}

/** The operations that the options `only` and `passthrough` leave to the real server. */
export function findRealOperations(
  { only, passthrough }: MockOptions,
  catalog: Catalog,
): Set<Operation> {
  if (!only && !passthrough) return new Set()
  const all = catalog.router.nodes.map((node) => node.operation)
  function select(selector: OperationSelector, option: string): Operation[] {
    if (typeof selector === 'function') return all.filter((operation) => selector(operation))
    return selector.flatMap((entry) =>
      typeof entry === 'string'
        ? catalog.findAll(entry).map((node) => node.operation)
        : withTag(all, entry.tag, option),
    )
  }
  const mocked = new Set(only ? select(only, 'only') : all)
  for (const operation of select(passthrough ?? [], 'passthrough')) mocked.delete(operation)
  return new Set(all.filter((operation) => !mocked.has(operation)))
}
