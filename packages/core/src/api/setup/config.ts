import type { Seed } from '../../data/engine/random.ts'
import { toSeed } from '../../data/engine/random.ts'
import type { Location } from '../../diagnostics/error.ts'
import { problemAt, SpecmockError } from '../../diagnostics/error.ts'
import { limitError, resolveLimits } from '../../diagnostics/limits.ts'
import type { Logger } from '../../diagnostics/logger.ts'
import { createLogger } from '../../diagnostics/logger.ts'
import { suggest } from '../../diagnostics/suggest.ts'
import type { FixtureEntry } from '../../fixtures/entry.ts'
import { asList } from '../../json/values.ts'
import type { Resource } from '../../model/resources.ts'
import type { DataConfig } from '../../response/data-config.ts'
import type { Reply } from '../../response/reply.ts'
import { type Operation, type OperationNode, securitySchemes } from '../../spec/operation.ts'
import type { Spec } from '../../spec/spec.ts'
import { checkScenario } from '../../state/scenarios.ts'
import { toReplyOrHandler } from '../pipeline/user-code.ts'
import type { Handler } from '../types.ts'
import { type Catalog, getCatalog } from './catalog.ts'
import type { MockOptions } from './options.ts'
import { checkOptions } from './options.ts'
import { findRealOperations } from './real-operations.ts'

const LOGGED_WARNINGS = 10

export type OptionReaders = typeof import('./option-readers.ts')

/** What follows from the specs and the options. Nothing in it changes after `createMockApi`. */
export interface MockConfig {
  readonly options: MockOptions
  readonly logger: Logger
  readonly catalog: Catalog
  readonly dataConfig: DataConfig
  readonly handlers: ReadonlyMap<OperationNode, Reply | Handler>
  readonly fixtures: readonly FixtureEntry[]
  /** What the options leave to the real server. The panel can change that: see `isReal`. */
  readonly realOperations: ReadonlySet<Operation>
  /** The paths that the store could hold. Empty unless the option `stateful` is set. */
  readonly resources: readonly Resource[]
  /** The paths of those that are stateful by themselves. */
  readonly collectionPaths: string[]
}

function resolveSeed(seed: Seed | undefined, logger: Logger): number {
  if (seed !== 'random') return toSeed(seed)
  const drawn = Math.floor(Math.random() * 1e9)
  // Without this line a failing run could not be repeated.
  logger.info?.(`The random seed is ${drawn}.`)
  return toSeed(drawn)
}

function readFixtures(
  written: unknown[],
  { router }: Catalog,
  logger: Logger,
  { parseFixture, removeAddedBases }: OptionReaders,
): FixtureEntry[] {
  const warn = (location: Location, text: string): void =>
    logger.warn(problemAt('INVALID_FIXTURE', text, location).message)
  const entries = written.flatMap((fixture, index) =>
    removeAddedBases(parseFixture(fixture, index, warn), router),
  )
  for (const { method, path, origin, locate } of entries) {
    // A recording holds requests to other hosts too, so only hand-written routes get a warning.
    if (origin || path.includes('*')) continue
    if (router.matchAnywhere(method, new URL(`http://localhost${path}`))) continue
    const remedy = 'Mend it, or add it to the spec.'
    warn(
      locate(),
      `${method} ${path} is no operation of the spec, so this never answers. ${remedy}`,
    )
  }
  return entries
}

function readHandlers({ handlers }: MockOptions, catalog: Catalog): MockConfig['handlers'] {
  const byNode = new Map<OperationNode, Reply | Handler>()
  for (const [name, written] of Object.entries(handlers ?? {})) {
    if (written === undefined) continue
    for (const node of catalog.findAll(name)) {
      byNode.set(node, toReplyOrHandler(catalog, node, written, `The handler for ${name}`))
    }
  }
  return byNode
}

function logSpecWarnings({ specs, router }: Catalog, logger: Logger): void {
  const messages = specs.flatMap((spec) => spec.warnings.map(({ message }) => message))
  if (specs.length > 1) messages.push(...router.clashes())
  for (const message of messages.slice(0, LOGGED_WARNINGS)) logger.warn(message)
  const more = messages.length - LOGGED_WARNINGS
  if (more > 0) {
    logger.warn(`There are ${more} more warnings. See spec.warnings, or run specmock check.`)
  }
}

function checkSecuritySchemes({ security }: MockOptions, specs: readonly Spec[]): void {
  const schemes = specs.flatMap((spec) => Object.keys(securitySchemes(spec)))
  const unknown = Object.keys(security ?? {}).find((name) => !schemes.includes(name))
  if (!unknown) return
  const text = `Option security: the spec has no scheme "${unknown}". ${suggest(unknown, schemes)}`
  throw new SpecmockError('INVALID_OPTION', text)
}

/** Checks the options against the specs, and logs the specs' warnings. */
export function createConfig(
  specs: readonly Spec[],
  options: MockOptions,
  readers: OptionReaders | undefined,
): MockConfig {
  const logger = createLogger(options.log ?? 'warn')
  checkOptions(options, logger.warn)
  const baseUrls = options.baseUrl === undefined ? undefined : asList(options.baseUrl)
  const catalog = getCatalog(specs, baseUrls)
  const limits = resolveLimits(options.limits)
  const { totalItems = 0 } = options.data ?? {}
  if (totalItems > limits.count) throw limitError(`data.totalItems: ${totalItems}`, 'count', limits)
  const resources =
    options.stateful && readers ? specs.flatMap((spec) => readers.getResources(spec).resources) : []
  const config: MockConfig = {
    options,
    logger,
    catalog,
    dataConfig: {
      seed: resolveSeed(options.seed, logger),
      options: { ...options.data },
      limits,
      logger,
    },
    fixtures: readers
      ? readFixtures(asList<unknown>(options.fixtures), catalog, logger, readers)
      : [],
    resources,
    collectionPaths: resources.filter(({ isShared }) => isShared).map(({ path }) => path),
    realOperations: findRealOperations(options, catalog),
    handlers: readHandlers(options, catalog),
  }
  checkScenario(options.scenario, catalog.scenarios)
  logSpecWarnings(catalog, logger)
  checkSecuritySchemes(options, specs)
  return config
}
