import { isObject } from '../json/values.ts'
import { type Location, SpecmockError } from './error.ts'
import { suggest } from './suggest.ts'

export interface Limits {
  /** Size of a spec, with YAML aliases expanded. Default 128 MB. */
  specBytes: number
  /** Values in a YAML file or a request body, which each take memory. Default 4,000,000. */
  values: number
  /** Nesting of a spec or a body. Default 512. */
  depth: number
  /** Size of a request body that is parsed. Default 32 MB. */
  requestBytes: number
  /** Size of a body that is recorded, also after decompression. Default 32 MB. */
  recordedBytes: number
  /** The largest `x-count` or `data.totalItems`. Default 10,000. */
  count: number
  /** Size of a generated body. Default 16 MB. */
  generatedBytes: number
  /** Calls that the journal keeps. Default 1,000. */
  journal: number
  /** Milliseconds to wait for a spec's URL. Default 10,000. */
  fetchTimeout: number
  /** Milliseconds that `proxy` waits for the real server to start its answer. Default 60,000. */
  proxyTimeout: number
}

const MB = 1024 * 1024
const DEFAULTS: Limits = {
  specBytes: 128 * MB,
  values: 4_000_000,
  depth: 512,
  requestBytes: 32 * MB,
  recordedBytes: 32 * MB,
  count: 10_000,
  generatedBytes: 16 * MB,
  journal: 1000,
  fetchTimeout: 10_000,
  proxyTimeout: 60_000,
}

/** Checks the option `limits`, and fills in the defaults. */
export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  const limits = { ...DEFAULTS }
  for (const [name, value] of Object.entries(isObject(given) ? given : {})) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new SpecmockError(
        'INVALID_OPTION',
        `Unknown limit "${name}". ${suggest(name, Object.keys(DEFAULTS))}`,
      )
    }
    if (value === undefined) continue
    if (typeof value !== 'number' || !(value >= 0)) {
      throw new SpecmockError(
        'INVALID_OPTION',
        `limits.${name} is ${String(value)}. Give a number, 0 or more.`,
      )
    }
    limits[name as keyof Limits] = value
  }
  return limits
}

export function limitError(
  what: string,
  name: keyof Limits,
  limits: Limits,
  location?: Location,
): SpecmockError {
  const cause = `${what} is past the limit of ${limits[name]}.`
  const remedy = `If that is intended, raise the option limits.${name}.`
  return new SpecmockError('LIMIT_EXCEEDED', `${cause} ${remedy}`, location)
}
