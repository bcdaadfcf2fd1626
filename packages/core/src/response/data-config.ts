import type { Sent } from '../data/echo/echo.ts'
import type { DataTarget } from '../data/engine/engine.ts'
import { hash } from '../data/engine/random.ts'
import type { PathValue, Settings } from '../data/engine/run.ts'
import { type Engine, engine as lazyEngine, loadLocale } from '../data/lazy.ts'
import type { DataOptions } from '../data/options.ts'
import { problemAt } from '../diagnostics/error.ts'
import type { Limits } from '../diagnostics/limits.ts'
import type { Logger } from '../diagnostics/logger.ts'
import { toText } from '../json/text.ts'
import type { DecodedRequest } from '../request/decoded.ts'
import { whenLoaded } from '../runtime/lazy.ts'
import type { Shape } from '../schema/shape.ts'
import type { OperationNode, Parameter } from '../spec/operation.ts'
import { lastWordOf, templateOf } from '../spec/path-template.ts'

/** The generator, loaded and set up. Use it inside `whenLoaded`, unless its extras have loaded. */
export interface Generator {
  generate(shape: Shape, target: DataTarget): unknown
  echo(body: unknown, shape: Shape, sent: Sent, target: DataTarget): unknown
  file: Engine['generateFile']
}

/** The seed and options from which data is generated. */
export interface DataConfig {
  seed: number
  options: DataOptions
  limits: Limits
  logger: Logger
}

export async function loadGenerator({ options, limits, logger }: DataConfig): Promise<Generator> {
  const [engine, locale] = await Promise.all([lazyEngine.load(), loadLocale(options.locale)])
  const settings: Settings = {
    ...options,
    locale,
    limits,
    warn: (code, text, location) => logger.warn(problemAt(code, text, location).message),
  }
  return {
    generate: (shape, target) => engine.generate(shape, target, settings),
    echo: (body, shape, sent, target) => engine.echoInto(body, shape, sent, target, settings),
    file: engine.generateFile,
  }
}

export async function loadAndGenerate(
  config: DataConfig,
  shape: Shape,
  target: DataTarget,
): Promise<unknown> {
  const generator = await loadGenerator(config)
  return whenLoaded(() => generator.generate(shape, target))
}

/** Each parameter of a path template that has a value, with the word before it. */
export function toPathValues(template: string, params: Record<string, string>): PathValue[] {
  const segments = template.split('/').filter(Boolean)
  return segments.flatMap((segment, index) => {
    const name = /\{([^{}]*)\}/.exec(segment)?.[1]
    if (name === undefined || !Object.hasOwn(params, name)) return []
    const resource =
      segment.replace(/\(?\{.*/, '') ||
      (segments.slice(0, index).findLast((each) => !each.includes('{')) ?? '')
    return [{ name, resource, value: params[name] ?? '', isLast: index === segments.length - 1 }]
  })
}

/**
 * The seed and path values for a request. The seed comes from the path template, the path
 * parameters and, for a collection, the declared query parameters. So /users/42 is the same user
 * under any method or origin, and a cache buster changes nothing. Parameters that only choose
 * a page or an order are passed as `ignored`.
 */
export function makeDataTarget(
  node: OperationNode,
  request: DecodedRequest | undefined,
  seed: number,
  ignored?: ReadonlySet<Parameter>,
): DataTarget {
  const template = templateOf(node)
  const params = request?.match?.params ?? {}
  const isItem = /\}\/?$/.test(template)
  const declared =
    isItem || !request?.url.search
      ? []
      : node.parameters.filter((parameter) => parameter.in === 'query' && !ignored?.has(parameter))
  const query = declared.flatMap((parameter) => {
    const value = request?.read(parameter)?.split
    return value === undefined ? [] : [`${parameter.name}=${toText(value)}`]
  })
  const key = [template, ...Object.values(params), ...query].join('\n')
  return {
    seed: hash(seed, key),
    subject: lastWordOf(template),
    pathValues: toPathValues(template, params),
  }
}
