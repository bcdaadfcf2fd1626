import type { SecurityCheck } from '../../contract/security.ts'
import type { Seed } from '../../data/engine/random.ts'
import { DATA_SIZES, type DataOptions } from '../../data/options.ts'
import { SpecmockError } from '../../diagnostics/error.ts'
import type { Reporter } from '../../diagnostics/fields.ts'
import { Fields } from '../../diagnostics/fields.ts'
import type { Limits } from '../../diagnostics/limits.ts'
import type { LogOption } from '../../diagnostics/logger.ts'
import type { Fixture } from '../../fixtures/types.ts'
import type { MockResponse } from '../../http/response.ts'
import { asList, asObject } from '../../json/values.ts'
import type { ParsedRequest } from '../../request/decoded.ts'
import { DELAY_FORMS, type Delay, delayRange } from '../../response/reply.ts'
import type { FormatChecks } from '../../schema/formats.ts'
import type { Operation } from '../../spec/operation.ts'
import type { AnyOperations, OperationName, OperationOf, ReplyFor } from '../typed.ts'
import type { Handler, HandlerContext, Outcome } from '../types.ts'

const MODES = ['warn', 'reject', 'off'] as const
type ValidationMode = (typeof MODES)[number]

type Hook<Context> = (context: Context) => Outcome | Promise<Outcome>

/** Each may return a reply to send in place of the usual one. */
export interface Hooks {
  notFound?: Hook<{ request: ParsedRequest }>
  methodNotAllowed?: Hook<{ request: ParsedRequest; allowed: string[] }>
  /** A request broke the contract, under `'warn'` or `'reject'`. */
  validationFail?: Handler
  /** Credentials were missing or refused, under `'warn'` or `'reject'`. */
  unauthorized?: Handler
  /** No override, rule, handler, fixture or store answered, so the spec is about to. */
  notImplemented?: Handler
  /** Sees the response of every operation before it is sent. */
  postResponse?: Hook<HandlerContext & { response: MockResponse }>
}

/** Operations by name and by tag, or a function that tells them. */
export type OperationSelector<Operations = AnyOperations> =
  readonly (OperationName<Operations> | { tag: string })[] | ((operation: Operation) => boolean)

export interface MockOptions<Operations = AnyOperations> {
  /** Replaces the spec's servers. A path alone matches on any origin. */
  baseUrl?: string | readonly string[]
  /** Mocks only these operations. The others go to the real server. */
  only?: OperationSelector<Operations>
  /** Sends these operations to the real server, even where `only` names them. */
  passthrough?: OperationSelector<Operations>
  /** A number, a string or `'random'`. Default 1. */
  seed?: Seed
  data?: DataOptions
  validate?: {
    /** Default `'warn'`. */
    requests?: ValidationMode
    /** Checks the replies of rules, overrides, handlers and fixtures. Default `'warn'`. */
    responses?: ValidationMode
    /** Default `'off'`. */
    security?: ValidationMode
    /** Checks for string formats of your own. */
    formats?: FormatChecks
  }
  handlers?: {
    [Name in OperationName<Operations>]?:
      | ReplyFor<OperationOf<Operations, Name>>
      | Handler<OperationOf<Operations, Name>>
  }
  /** Checks of your own, by security scheme. */
  security?: Record<string, SecurityCheck>
  hooks?: Hooks
  fixtures?: Fixture | readonly Fixture[]
  /** Keeps what requests write, with relations and a current user, inferred from the spec. */
  stateful?: boolean
  /** Keeps the state across reloads: `true` or a key in a browser, a file's path in Node. */
  persist?: boolean | string
  scenario?: string
  delay?: Delay
  log?: LogOption
  limits?: Partial<Limits>
}

const KEYS = [
  'baseUrl',
  'only',
  'passthrough',
  'seed',
  'data',
  'validate',
  'handlers',
  'security',
  'hooks',
  'fixtures',
  'stateful',
  'persist',
  'scenario',
  'delay',
  'log',
  'limits',
]
/** The functions that load and mock in one step pass one object to both. */
const LOAD_KEYS = ['overlays', 'strict', 'allowOrigins', 'encoding']
const DATA_KEYS = [
  'examples',
  'totalItems',
  'size',
  'locale',
  'formats',
  'optionalsProbability',
  'minItems',
  'maxItems',
  'useDefaultValue',
  'failOnUnknownFormat',
]
const HOOK_KEYS = [
  'notFound',
  'methodNotAllowed',
  'validationFail',
  'unauthorized',
  'notImplemented',
  'postResponse',
]

function checkData(data: Fields): void {
  data.word('size', DATA_SIZES)
  const { examples = true, totalItems = 0 } = data.value
  if (typeof examples !== 'boolean' && examples !== 'match')
    data.expect('examples', `true, false or 'match'`)
  if (!Number.isInteger(totalItems) || (totalItems as number) < 0)
    data.expect('totalItems', 'a whole number, 0 or more')
  for (const key of ['useDefaultValue', 'failOnUnknownFormat']) data.flag(key)
  checkNumber(data, 'optionalsProbability', 1, 'a number from 0 to 1')
  checkNumber(data, 'minItems', Infinity, 'a number, 0 or more')
  checkNumber(data, 'maxItems', Infinity, 'a number, 0 or more')
}

function checkNumber(fields: Fields, key: string, max: number, wanted: string): void {
  const value = fields.value[key] ?? 0
  const isInRange = typeof value === 'number' && value >= 0 && value <= max
  if (!isInRange) fields.expect(key, wanted)
}

function checkSelector(options: Fields, key: string): void {
  const selector = options.value[key] ?? []
  const isEntry = (entry: unknown): boolean =>
    typeof entry === 'string' || typeof asObject(entry).tag === 'string'
  if (typeof selector === 'function' || (Array.isArray(selector) && selector.every(isEntry))) return
  options.expect(key, 'a list of operation names and { tag }, or a function')
}

function checkFunctions(fields: Fields): void {
  for (const [key, value] of Object.entries(fields.value)) {
    if (value !== undefined && typeof value !== 'function') fields.expect(key, 'a function')
  }
}

/** Throws for an option with a wrong value, and warns of an unknown one. */
export function checkOptions(options: object, warn: (message: string) => void): void {
  const reporter: Reporter = {
    warn: (_pointer, text) => warn(text),
    fail(pointer, text) {
      throw new SpecmockError(
        'INVALID_OPTION',
        `Option ${pointer.slice(1).replaceAll('/', '.')}: ${text}`,
      )
    },
  }
  const top = new Fields(options, '', reporter, 'the options', [...KEYS, ...LOAD_KEYS])
  const section = (name: string, keys: string[]): Fields =>
    new Fields(top.value[name] ?? {}, `/${name}`, reporter, `the option ${name}`, keys)
  const { baseUrl, seed = 1, delay = 0, log } = top.value
  if (!asList(baseUrl).every((url) => typeof url === 'string')) {
    top.expect('baseUrl', 'a URL or path as text, or a list of them')
  }
  if (typeof seed !== 'string' && typeof seed !== 'number') {
    top.expect('seed', `a number, text or 'random'`)
  }
  if (!delayRange(delay)) top.expect('delay', DELAY_FORMS)
  if (typeof log !== 'function') top.word('log', ['silent', 'warn', 'info'])
  top.flag('stateful')
  for (const key of ['only', 'passthrough']) checkSelector(top, key)
  const { persist = false } = top.value
  if (typeof persist !== 'boolean' && (typeof persist !== 'string' || persist === '')) {
    top.expect('persist', `true or a key in a browser, or a file's path in Node`)
  }

  checkData(section('data', DATA_KEYS))
  const validate = section('validate', ['requests', 'responses', 'security', 'formats'])
  for (const key of ['requests', 'responses', 'security']) validate.word(key, MODES)
  const hooks = section('hooks', HOOK_KEYS)
  const security = section('security', Object.keys(asObject(top.value.security)))
  checkFunctions(hooks)
  checkFunctions(security)
}
