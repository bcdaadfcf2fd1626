import { SpecmockError } from '../diagnostics/error.ts'
import { nearest } from '../diagnostics/suggest.ts'
import { remember } from '../json/values.ts'
import { Router } from '../routing/router.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { Spec } from '../spec/spec.ts'
import { listScenarios } from '../state/scenarios.ts'

/** What follows from the specs and base URLs alone. It never changes, so any number of mock APIs can share one. */
export class Catalog {
  readonly specs: readonly Spec[]
  readonly router: Router
  readonly scenarios: readonly string[]
  private names?: Map<string, OperationNode[]>

  constructor(specs: readonly Spec[], baseUrls: readonly string[] | undefined) {
    this.specs = specs
    this.router = new Router(specs, baseUrls)
    this.scenarios = Object.freeze(listScenarios(this.router.nodes))
  }

  /** By operationId or `'GET /users/{id}'`. Where several specs share the name, it stands for all of them. */
  findAll(name: string): [OperationNode, ...OperationNode[]] {
    if (!this.names) {
      this.names = new Map()
      for (const node of this.router.nodes) {
        for (const key of new Set([node.name, node.route])) {
          const nodes = remember(this.names, key, () => [])
          if (!nodes.some((each) => each.spec === node.spec)) nodes.push(node)
        }
      }
    }
    const [first, ...rest] =
      this.names.get(name) ??
      this.names.get(String(name).replace(/^\w+(?= )/, (method) => method.toUpperCase())) ??
      []
    if (first) return [first, ...rest]
    const [guess] = nearest(String(name), this.names.keys())
    const remedy = guess ? `Did you mean "${guess}"?` : 'The spec has none.'
    throw new SpecmockError(
      'UNKNOWN_OPERATION',
      `Unknown operation "${name}". ${remedy} Use an operationId, or a method and path template.`,
    )
  }

  find(name: string): OperationNode {
    return this.findAll(name)[0]
  }
}

const catalogs = new WeakMap<Spec, { key: string; catalog: Catalog }>()

/** Remembers the last one for a spec, as each story and each concurrent test makes a mock API of its own. */
export function catalogOf(
  specs: readonly Spec[],
  baseUrls: readonly string[] | undefined,
): Catalog {
  const [first] = specs
  const key = JSON.stringify(baseUrls ?? null)
  const known = first && catalogs.get(first)
  const isSame =
    known?.key === key &&
    known.catalog.specs.length === specs.length &&
    known.catalog.specs.every((spec, index) => spec === specs[index])
  const catalog = isSame ? known.catalog : new Catalog(specs, baseUrls)
  if (first) catalogs.set(first, { key, catalog })
  return catalog
}
