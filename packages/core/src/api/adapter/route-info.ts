import type { MockResponse } from '../../http/response.ts'
import { reasonOf } from '../../http/status.ts'
import { conditionsOf } from '../../rules/parse-logic.ts'
import { exampleNames } from '../../spec/examples.ts'
import type { Operation, OperationNode } from '../../spec/operation.ts'
import { templateOf } from '../../spec/path-template.ts'
import { declaredStatuses } from '../../spec/responses.ts'
import type { Mock } from '../mock.ts'
import { answering } from '../pipeline/respond.ts'

/** An operation as the panel and the command list it. Members are worked out when they are read. */
export class RouteInfo {
  readonly operation: Operation
  /** Such as `GET /users/{id}`. */
  readonly name: string
  private readonly mock: Mock
  private readonly node: OperationNode

  constructor(mock: Mock, node: OperationNode) {
    this.operation = node.operation
    this.name = node.route
    this.mock = mock
    this.node = node
  }

  get specName(): string {
    return this.node.spec.name
  }

  /** Whether the options leave it to the real server. The panel may have changed that. */
  get isRealByOption(): boolean {
    return this.mock.config.realOperations.has(this.operation)
  }

  get template(): string {
    return templateOf(this.node)
  }

  get basePaths(): string[] {
    const servers = this.mock.config.catalog.router.serversOf(this.node)
    return [...new Set(servers.map((server) => server.basePath))]
  }

  get conditionNames(): string[] {
    return conditionsOf(this.node).map((condition) => condition.name)
  }

  get responses(): { statusCode: number; reason: string; examples: string[] }[] {
    return declaredStatuses(this.node).map((statusCode) => ({
      statusCode,
      reason: reasonOf(statusCode),
      examples: exampleNames(this.node, statusCode),
    }))
  }

  /** As `api.mockResponse`, but also for an operation whose name another spec shares. */
  async mockResponse(): Promise<MockResponse> {
    return (await answering.load()).mockResponse(this.node, this.mock.dataConfig)
  }
}
