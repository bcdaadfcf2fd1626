import { SpecmockError } from '../../diagnostics/error.ts'
import { nearest } from '../../diagnostics/suggest.ts'
import { remember } from '../../json/values.ts'
import { Router } from '../../routing/router.ts'
import type { OperationNode } from '../../spec/operation.ts'
import type { Spec } from '../../spec/spec.ts'
import { listScenarios } from '../../state/scenarios.ts'

/** Operations by operationId and by route. Within one spec, the first with a name keeps it. */
function indexByName(nodes: OperationNode[]): Map<string, OperationNode[]> {
  const byName = new Map<string, OperationNode[]>()
  for (const node of nodes) {
    for (const name of [node.name, node.route]) {
      const named = remember(byName, name, () => [])
      if (!named.some((each) => each.spec === node.spec)) named.push(node)
    }
  }
  return byName
}

const upperCaseMethod = (route: string): string =>
  route.replace(/^\w+(?= )/, (method) => method.toUpperCase())

/** The operations, routes and scenarios of some specs. It never changes, so mocks can share it. */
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

  /** By operationId or `'GET /users/{id}'`: one operation from each spec that has the name. */
  findAll(name: string): [OperationNode, ...OperationNode[]] {
    this.names ??= indexByName(this.router.nodes)
    const found = this.names.get(name) ?? this.names.get(upperCaseMethod(String(name)))
    const [first, ...rest] = found ?? []
    if (first) return [first, ...rest]
    const [guess] = nearest(String(name), this.names.keys())
    const hint = guess ? `Did you mean "${guess}"?` : 'The spec has none.'
    const remedy = 'Use an operationId, or a method and path template.'
    throw new SpecmockError('UNKNOWN_OPERATION', `Unknown operation "${name}". ${hint} ${remedy}`)
  }

  find(name: string): OperationNode {
    return this.findAll(name)[0]
  }
}

const catalogs = new WeakMap<Spec, { key: string; catalog: Catalog }>()

/** Reuses a spec's last catalog, as each story and each concurrent test makes its own mock API. */
export function getCatalog(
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
  const catalog = isSame ? known.catalog : new Catalog([...specs], baseUrls && [...baseUrls])
  if (first) catalogs.set(first, { key, catalog })
  return catalog
}
