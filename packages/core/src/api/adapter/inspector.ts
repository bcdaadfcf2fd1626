import { describeViolation } from '../../contract/violation.ts'
import { Redactor } from '../../fixtures/redact.ts'
import { TRANSPORT_HEADERS } from '../../http/headers.ts'
import { headerOf, type RawResponse } from '../../http/response.ts'
import type { Entity } from '../../model/types.ts'
import { compose } from '../../response/compose.ts'
import type { Reply } from '../../response/reply.ts'
import { listTemplates } from '../../response/template-syntax.ts'
import { findNearMiss, nearestRoutes } from '../../routing/near-miss.ts'
import { describeRule } from '../../rules/describe.ts'
import { listKeyNames } from '../../spec/key-names.ts'
import type { Operation, OperationNode } from '../../spec/operation.ts'
import type { TablePage } from '../../store/read/table-page.ts'
import { clearStore, type Mock } from '../mock.ts'
import { findViolations } from '../pipeline/drift.ts'
import { openState, withState } from '../stateful/open-store.ts'

/** One entity of the store. */
export interface Table {
  /** Such as `/authors/{authorId}/books`. */
  path: string
  /** The path's parameters in the newest of its tables. Empty if it has none yet. */
  scope: string[]
  isSingleton: boolean
}

/** They describe one delivery, or CORS, which the mock sees to itself. */
const OWN_HEADERS = /^(date|vary|access-control-.*)$/

/** What the panel asks of a mock API beyond `MockAdapter`. It loads with the panel. */
export class Inspector {
  /** A rule or a condition in words. */
  readonly describeRule = describeRule
  private readonly mock: Mock

  constructor(mock: Mock) {
    this.mock = mock
  }

  private findNode(operation: Operation): OperationNode {
    const { nodes } = this.mock.config.catalog.router
    return nodes.find((node) => node.operation === operation) as OperationNode
  }

  /** Why a request matched no operation, and the routes that are most like it. */
  explainMiss(method: string, url: URL): { hint: string | undefined; nearest: string[] } {
    const { router } = this.mock.config.catalog
    return {
      hint: findNearMiss(router, method, url).hint,
      nearest: nearestRoutes(router, method, url),
    }
  }

  /** The response that the spec gives for a reply, with no request. */
  compose(operation: Operation, reply: Reply): Promise<RawResponse> {
    return compose(reply, { node: this.findNode(operation), dataConfig: this.mock.dataConfig })
  }

  /** A sentence for each way in which a response breaks the spec. */
  checkResponse(operation: Operation, response: RawResponse): string[] {
    const node = this.findNode(operation)
    return findViolations({ mock: this.mock, node }, response).map(describeViolation)
  }

  /** Whether a reply holds text that a rule or an override would expand. */
  hasTemplates(reply: Reply): boolean {
    return listTemplates(reply).length > 0
  }

  /** A response as it can be sent again. A real one also loses its credentials. */
  toReusable(response: RawResponse, isReal: boolean): RawResponse {
    const { statusCode, payload } = response
    const headers = response.headers.filter(
      ([name]) => !TRANSPORT_HEADERS.test(name) && !(isReal && OWN_HEADERS.test(name)),
    )
    if (!isReal) return { statusCode, headers, payload }
    const { specs, router } = this.mock.config.catalog
    const redactor = new Redactor([], listKeyNames(specs, router.nodes))
    const type = headerOf(response, 'content-type') ?? ''
    return {
      statusCode,
      headers: redactor.headers(new Headers(headers)).map(({ name, value }) => [name, value]),
      payload: typeof payload === 'string' ? redactor.body(payload, type) : null,
    }
  }

  /** Empty unless the option `stateful` is set. */
  async listTables(): Promise<Table[]> {
    const { state } = this.mock
    const store = await openState(this.mock, state)
    const findNewestScope = (entity: Entity): string[] =>
      [...(state.store.tables.get(entity)?.values() ?? [])].at(-1)?.scope ?? []
    const entities = store?.model.entities.filter(({ isActive }) => isActive) ?? []
    return entities.map((entity) => ({
      path: entity.home.path,
      scope: findNewestScope(entity),
      isSingleton: entity.isSingleton,
    }))
  }

  /** Undefined where the item that the collection is nested under does not exist. */
  async readTable(
    path: string,
    query: { search: string; offset: number; limit: number },
  ): Promise<TablePage | undefined> {
    const { state, config } = this.mock
    return withState(this.mock, state, 'read', (store) => {
      if (!store) return undefined
      const context = store.contextFor(state.store)
      const opened = store.engine.openNamed(context, path, config.collectionPaths)
      return opened && store.engine.readPage(context, opened, query)
    })
  }

  /** Generates the store anew. The rest of the state stays. */
  resetStore(): Promise<void> {
    const { state } = this.mock
    return withState(this.mock, state, 'write', () => clearStore(state))
  }
}
