import type { DataSize } from '../data/options.ts'
import { type Seed, toSeed } from '../data/random.ts'
import { problemAt, SpecmockError } from '../diagnostics/error.ts'
import { resolveLimits } from '../diagnostics/limits.ts'
import { createLogger, type Logger } from '../diagnostics/logger.ts'
import { suggest } from '../diagnostics/suggest.ts'
import { Fixtures } from '../fixtures/match.ts'
import { parseFixture } from '../fixtures/parse.ts'
import { asList, clone, getOwn, tagOf } from '../json/values.ts'
import { RecentCache } from '../response/cache.ts'
import { type Composed, statusOfReply } from '../response/compose.ts'
import { type Delay, parseReply, type Reply } from '../response/reply.ts'
import type { DataSource } from '../response/source.ts'
import { type Operation, type OperationNode, securitySchemes } from '../spec/operation.ts'
import type { Spec } from '../spec/spec.ts'
import { Collections } from '../state/collections.ts'
import { inferBindings } from '../state/infer.ts'
import type { Binding } from '../state/resource.ts'
import { checkScenario } from '../state/scenarios.ts'
import { Sequences } from '../state/sequences.ts'
import { type Catalog, catalogOf } from './catalog.ts'
import { CoverageMeter } from './coverage.ts'
import type { Exchange } from './exchange.ts'
import { Gates } from './gates.ts'
import { Journal } from './journal.ts'
import { checkOptions, type MockOptions } from './options.ts'
import type { Handler, OverrideOptions } from './types.ts'

interface Override extends OverrideOptions {
  nodes: readonly OperationNode[]
  responder: Reply | Handler
}

/** All that `reset()` forgets. A request keeps the state that it arrived in, so a late one cannot touch the next test. */
export interface State {
  scenario: string | undefined
  overrides: Override[]
  sequences: Sequences
  collections: Collections
  gates: Gates
  journal: Journal
}

/** Choices made in the panel. They stand above the options and outlast `reset()`. */
interface Controls {
  seed?: Seed
  size?: DataSize
  delay?: Delay
  /** A reply with nothing but a delay leaves the answer to whoever would give it. */
  forced?: ReadonlyMap<Operation, Reply>
}

export type MockEvent =
  | { type: 'call'; exchange: Exchange }
  | { type: 'drift'; error: SpecmockError }
  | { type: 'reset' | 'scenario' }

const LOGGED_WARNINGS = 10

/** One mock API's configuration and state. */
export class Mock {
  readonly options: MockOptions
  readonly catalog: Catalog
  readonly logger: Logger
  readonly handlers = new Map<OperationNode, Reply | Handler>()
  readonly fixtures: Fixtures
  readonly bindings: Map<OperationNode, Binding>
  readonly coverage: CoverageMeter
  readonly listeners = new Set<(event: MockEvent) => void>()
  source: DataSource
  cache = new RecentCache<Composed>()
  readonly validUrls = new RecentCache<OperationNode>()
  controls: Controls = {}
  state: State
  calls = 0
  private readonly configured: DataSource

  /** With a `parent`, this is the same mock with state of its own. */
  constructor(specs: readonly Spec[], options: MockOptions, parent?: Mock) {
    this.options = options
    this.logger = parent?.logger ?? createLogger(options.log ?? 'warn')
    checkOptions(options, this.logger.warn)
    this.catalog =
      parent?.catalog ??
      catalogOf(specs, options.baseUrl === undefined ? undefined : asList(options.baseUrl))
    this.coverage = parent?.coverage ?? new CoverageMeter()
    this.configured = parent?.configured ?? {
      seed: this.seedOf(options.seed),
      options: { ...options.data },
      limits: resolveLimits(options.limits),
      logger: this.logger,
    }
    this.source = this.configured
    this.fixtures = parent?.fixtures ?? this.readFixtures()
    this.bindings =
      parent?.bindings ??
      new Map(options.stateful ? specs.flatMap((spec) => [...inferBindings(spec)]) : [])
    for (const [name, responder] of Object.entries(options.handlers ?? {})) {
      for (const node of responder === undefined ? [] : this.catalog.findAll(name))
        this.handlers.set(node, this.responderOf(node, responder, `The handler for ${name}`))
    }
    this.state = this.freshState()
    if (!parent) this.report()
  }

  /** A random seed is logged, as nothing else could repeat the run. */
  private seedOf(seed: Seed | undefined): number {
    if (seed !== 'random') return toSeed(seed)
    const drawn = Math.floor(Math.random() * 1e9)
    this.logger.info?.(`The random seed is ${drawn}.`)
    return toSeed(drawn)
  }

  private readFixtures(): Fixtures {
    const warn: Parameters<typeof parseFixture>[2] = (location, text) =>
      this.logger.warn(problemAt('INVALID_FIXTURE', text, location).message)
    const entries = asList<unknown>(this.options.fixtures).flatMap((fixture, index) =>
      parseFixture(fixture, index, warn),
    )
    for (const { method, path, origin, locate } of entries) {
      // Recorded traffic is full of other things; what somebody wrote out was meant to answer.
      if (
        origin ||
        path.includes('*') ||
        this.catalog.router.matchAnywhere(method, new URL(`http://localhost${path}`))
      )
        continue
      warn(
        locate(),
        `${method} ${path} is no operation of the spec, so this never answers. Mend it, or add it to the spec.`,
      )
    }
    return new Fixtures(entries)
  }

  private report(): void {
    const { specs, router } = this.catalog
    const messages = [
      ...specs.flatMap((spec) => spec.warnings.map(({ message }) => message)),
      ...(specs.length > 1 ? router.clashes() : []),
    ]
    for (const message of messages.slice(0, LOGGED_WARNINGS)) this.logger.warn(message)
    if (messages.length > LOGGED_WARNINGS)
      this.logger.warn(
        `There are ${messages.length - LOGGED_WARNINGS} more warnings. See spec.warnings, or run specmock check.`,
      )
    const schemes = specs.flatMap((spec) => Object.keys(securitySchemes(spec)))
    const unknown = Object.keys(this.options.security ?? {}).find((name) => !schemes.includes(name))
    if (unknown)
      throw new SpecmockError(
        'INVALID_OPTION',
        `Option security: the spec has no scheme "${unknown}". ${suggest(unknown, schemes)}`,
      )
  }

  private freshState(): State {
    const scenario = checkScenario(this.options.scenario, this.catalog.scenarios)
    return {
      scenario,
      overrides: [],
      sequences: new Sequences(),
      collections: new Collections(),
      gates: new Gates(),
      journal: new Journal(this.source.limits.journal),
    }
  }

  /** Checks a reply that was written in code. An unknown key there most often means that `body` was forgotten. */
  replyOf(node: OperationNode | undefined, written: unknown, who: string): Reply {
    const fail = (_pointer: string, text: string): never => {
      throw new SpecmockError('INVALID_REPLY', `${who}: ${text}`)
    }
    for (const key of ['name', 'description'])
      if (getOwn(written, key) !== undefined)
        fail('', `Unknown key "${key}" in a response. Data goes under "body".`)
    const reply = parseReply(written, '', {
      fail,
      warn: (pointer, text) => fail(pointer, `${text} Data goes under "body".`),
    })
    if (node) statusOfReply(node, reply)
    checkScenario(reply.setScenario, this.catalog.scenarios)
    return reply
  }

  responderOf(node: OperationNode, written: unknown, who: string): Reply | Handler {
    if (tagOf(written) === 'Response') return () => written as Response
    return typeof written === 'function'
      ? (written as Handler)
      : clone(this.replyOf(node, written, who))
  }

  emit(event: MockEvent): void {
    for (const listener of this.listeners) listener(event)
  }

  setScenario(name: string | null | undefined, state = this.state): void {
    state.scenario = checkScenario(name, this.catalog.scenarios)
    this.emit({ type: 'scenario' })
  }

  control(controls: Controls): void {
    const { seed, size } = controls
    if (seed !== this.controls.seed || size !== this.controls.size) {
      const { configured } = this
      this.source = {
        ...configured,
        seed: seed === undefined ? configured.seed : toSeed(seed),
        options: { ...configured.options, size: size ?? configured.options.size },
      }
      this.cache = new RecentCache()
      this.state.collections = new Collections()
    }
    this.controls = controls
  }

  reset(): void {
    this.state.gates.open()
    this.state = this.freshState()
    this.emit({ type: 'reset' })
  }
}
