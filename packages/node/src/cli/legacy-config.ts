import { asObject, isObject } from '@specmock/core/internal'
import type { Config } from './config.ts'

const validation =
  (key: 'requests' | 'responses') =>
  (value: unknown): Config => ({ validate: { [key]: value ? 'reject' : 'off' } })
const data =
  (key: string) =>
  (value: unknown): Config => ({ data: { [key]: value } })

/** openapi-mock-server's settings, as ours. */
const EQUIVALENTS: Record<string, (value: never) => Config> = {
  'express.port': (port) => ({ port: Number(port) }),
  'express.openapi': (specs) => ({ specs }),
  'express.validateRequests': validation('requests'),
  'express.validateResponses': validation('responses'),
  'jsf.useExamplesValue': data('examples'),
  'jsf.useDefaultValue': data('useDefaultValue'),
  'jsf.failOnInvalidFormat': data('failOnUnknownFormat'),
  'jsf.minItems': data('minItems'),
  'jsf.maxItems': data('maxItems'),
  'jsf.optionalsProbability': (value) =>
    typeof value === 'number' ? { data: { optionalsProbability: value } } : {},
  'jsf.alwaysFakeOptionals': (value) => (value ? { data: { optionalsProbability: 1 } } : {}),
  'jsf.requiredOnly': (value) => (value ? { data: { size: 'minimal' } } : {}),
  'cors.origin': (origin) => ({ cors: { origin } }),
  'cors.credentials': (credentials) => ({ cors: { credentials } }),
}

export const LEGACY_KEYS = Object.keys(EQUIVALENTS)

/** Settings by dotted name, as layers of config. */
export function fromLegacy(settings: [string, unknown][], warn: (key: string) => void): Config[] {
  return settings.flatMap(([key, value]) => {
    if (Object.hasOwn(EQUIVALENTS, key)) return EQUIVALENTS[key]?.(value as never) ?? []
    warn(key)
    return []
  })
}

export const flattenSections = (config: unknown): [string, unknown][] =>
  Object.entries(asObject(config)).flatMap(([section, values]): [string, unknown][] =>
    isObject(values)
      ? Object.entries(values).map(([key, value]) => [`${section}.${key}`, value])
      : [[section, values]],
  )
