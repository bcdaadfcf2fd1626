import { joinPointer } from '../json/pointer.ts'
import {
  asArray,
  asObject,
  asString,
  getOwn,
  isObject,
  type JsonObject,
  remember,
} from '../json/values.ts'
import { child, children, follow, type Located } from './refs.ts'
import type { Spec } from './spec.ts'

export const METHODS = new Set([
  'get',
  'put',
  'post',
  'delete',
  'options',
  'head',
  'patch',
  'trace',
  'query',
])

export interface Operation {
  /** In upper case. */
  readonly method: string
  /** The path template, as the spec writes it. */
  readonly path: string
  readonly operationId: string | undefined
  readonly summary: string | undefined
  readonly tags: readonly string[]
}

export interface Parameter extends Located {
  name: string
  in: string
}

/** An operation in its document. Its parts are read on first use, as most get no request. */
export class OperationNode {
  readonly operation: Operation
  readonly spec: Spec
  readonly value: JsonObject
  readonly pathItem: Located
  readonly #keyOrTarget: string | Located
  #parameters?: Parameter[]
  #requestBody?: Located
  #responses?: Map<string, Located>

  /** `keyOrTarget` is the operation's key in its path item, or where a `$ref` led. */
  constructor(
    spec: Spec,
    method: string,
    path: string,
    pathItem: Located,
    value: JsonObject,
    keyOrTarget: string | Located,
  ) {
    this.spec = spec
    this.value = value
    this.pathItem = pathItem
    this.#keyOrTarget = keyOrTarget
    this.operation = {
      method: method.toUpperCase(),
      path,
      operationId: asString(value.operationId),
      summary: asString(value.summary),
      tags: asArray(value.tags) as string[],
    }
  }

  get pointer(): string {
    return typeof this.#keyOrTarget === 'string'
      ? `${this.pathItem.pointer}/${this.#keyOrTarget}`
      : this.#keyOrTarget.pointer
  }

  /** Such as `GET /users/{id}`. */
  get route(): string {
    return `${this.operation.method} ${this.operation.path}`
  }

  /** The operationId, or else the route. */
  get name(): string {
    return this.operation.operationId ?? this.route
  }

  /** The path item's and the operation's own. The operation's win where both declare one. */
  get parameters(): Parameter[] {
    if (this.#parameters) return this.#parameters
    const byName = new Map<string, Parameter>()
    const declared = [this.pathItem, this].flatMap((holder) =>
      children(this.spec, holder, 'parameters'),
    )
    for (const [, found] of declared) {
      const { name, in: location } = found.value
      if (typeof name !== 'string' || typeof location !== 'string') continue
      const key = `${location} ${location === 'header' ? name.toLowerCase() : name}`
      byName.set(key, { ...found, name, in: location })
    }
    this.#parameters = [...byName.values()]
    return this.#parameters
  }

  get requestBody(): Located | undefined {
    this.#requestBody ??= child(this.spec, this, 'requestBody')
    return this.#requestBody
  }

  /** By `200`, `2XX` or `default`. A response that is null or a broken `$ref` reads as `{}`. */
  get responses(): Map<string, Located> {
    if (this.#responses) return this.#responses
    const holder = child(this.spec, this, 'responses') ?? { value: {}, pointer: '' }
    this.#responses = new Map()
    for (const key of Object.keys(holder.value)) {
      if (!/^([1-5](\d\d|xx)|default)$/i.test(key)) continue
      const response = child(this.spec, holder, key) ?? {
        value: {},
        pointer: joinPointer(holder.pointer, key),
      }
      const isDefault = key.toLowerCase() === 'default'
      this.#responses.set(isDefault ? 'default' : key.toUpperCase(), response)
    }
    return this.#responses
  }
}

/** Builds its pointer only when it is read, as escaping thousands of paths would slow start-up. */
class PathItem implements Located {
  readonly value: JsonObject
  private readonly base: string
  private readonly path: string

  constructor(value: JsonObject, base: string, path: string) {
    this.value = value
    this.base = base
    this.path = path
  }

  get pointer(): string {
    return joinPointer(this.base, this.path)
  }
}

function addOperations(spec: Spec, path: string, item: Located, nodes: OperationNode[]): void {
  for (const key in item.value) {
    const value = item.value[key]
    if (key === 'additionalOperations') {
      for (const [method, found] of children(spec, item, key)) {
        nodes.push(new OperationNode(spec, method, path, item, found.value, found))
      }
    } else if (METHODS.has(key.toLowerCase()) && isObject(value)) {
      const target = value.$ref === undefined ? undefined : child(spec, item, key)
      const merged = target ? { ...target.value, ...value } : value
      nodes.push(new OperationNode(spec, key, path, item, merged, target ?? key))
    }
  }
}

const listed = new WeakMap<Spec, OperationNode[]>()

export function listOperations(spec: Spec): OperationNode[] {
  return remember(listed, spec, () => {
    const nodes: OperationNode[] = []
    const paths = follow(spec, spec.document.paths, '/paths')
    for (const [path, written] of Object.entries(asObject(paths.value))) {
      if (path.startsWith('x-') || !isObject(written)) continue
      const target = written.$ref === undefined ? undefined : follow(spec, written)
      const item = target
        ? { value: { ...asObject(target.value), ...written }, pointer: target.pointer }
        : new PathItem(written, paths.pointer, path)
      addOperations(spec, path, item, nodes)
    }
    return nodes
  })
}

export const securitySchemes = (spec: Spec): JsonObject =>
  asObject(follow(spec, getOwn(spec.document.components, 'securitySchemes')).value)

/** The scheme that a Security Requirement Object names. OpenAPI 3.2 allows a reference there. */
export function schemeNamed(spec: Spec, name: string): unknown {
  return follow(spec, getOwn(securitySchemes(spec), name) ?? { $ref: name }).value
}
