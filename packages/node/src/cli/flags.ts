import { DATA_SIZES, tryParseJson } from '@specmock/core/internal'
import { type Command, InvalidArgumentError, Option, type OptionValues } from 'commander'
import type { Config } from './config.ts'
import { fromLegacy, LEGACY_KEYS } from './legacy-config.ts'
import { warn } from './output.ts'
import type { ConfigFiles } from './resolve-config.ts'
import { resolveConfig } from './resolve-config.ts'

/** Commander's parser for a flag that may be repeated. */
export const collect = (value: string, previous: string[] = []): string[] => [...previous, value]

function collectSelector(text: string, previous: unknown[] = []): unknown[] {
  return [...previous, text.startsWith('tag:') ? { tag: text.slice('tag:'.length) } : text]
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text)
  throw new InvalidArgumentError('Give a number from 0 to 65535.')
}

function parseDelay(text: string): number | [number, number] {
  const [, min, max] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? []
  if (min === undefined) {
    throw new InvalidArgumentError('Give milliseconds, such as 300, or a range, such as 100-800.')
  }
  return max === undefined ? Number(min) : [Number(min), Number(max)]
}

function parseLimit(text: string, previous: object = {}): object {
  const [, name, value] = /^(\w+)=(\d+)$/.exec(text) ?? []
  if (name === undefined) {
    throw new InvalidArgumentError('Give a name and a number, such as depth=1000.')
  }
  return { ...previous, [name]: Number(value) }
}

const validationFlag = (what: string, usual: string): Option =>
  new Option(`--validate-${what} [mode]`, `check ${what} (default: ${usual})`)
    .choices(['warn', 'reject', 'off'])
    .preset('reject')

export function withLoadFlags(command: Command): Command {
  return command
    .optionsGroup('Loading:')
    .option(
      '-s, --schema <spec>',
      'a spec: file, folder, glob or URL; repeatable (default: ./specs)',
      collect,
    )
    .option('--openapi <spec>', 'the same as --schema', collect)
    .option('--overlay <file>', 'an OpenAPI Overlay to apply; repeatable', collect)
    .option('--strict', 'refuse a spec that has warnings')
    .option(
      '--allow-origin <origin>',
      'another origin that $refs may be fetched from; repeatable',
      collect,
    )
    .option('--encoding <name>', 'the encoding of files that are not Unicode, such as windows-1252')
    .option('--limit <name=n>', 'change a limit, such as depth=1000; repeatable', parseLimit)
    .option('-c, --config <file>', 'the config file (default: specmock.config.ts, .js or .json)')
    .option(
      '--mock-config <file>',
      `openapi-mock-server's config (default: mock-config.ts, .js or .json)`,
    )
}

export function withMockFlags(command: Command): Command {
  withLoadFlags(command)
    .optionsGroup('Answers:')
    .option('--base-url <url>', `replaces the spec's servers; repeatable`, collect)
    .option(
      '--only <operation>',
      'mock only this operation, or tag:name; repeatable',
      collectSelector,
    )
    .option(
      '--passthrough <operation>',
      'leave this one, or tag:name, to the real server; repeatable',
      collectSelector,
    )
    .option('--seed <seed>', 'a number, text or "random" (default: 1)')
    .option('--no-examples', 'ignore every example, and generate')
    .addOption(new Option('--size <size>', 'how much data (default: typical)').choices(DATA_SIZES))
    .option('--locale <name>', 'a faker locale, such as de')
    .option('--stateful', 'keep what requests write, in a store that is inferred from the spec')
    .option('--scenario <name>', 'the scenario to start in')
    .option('--delay <ms>', 'wait before each answer: 300, or a range, 100-800', parseDelay)
    .option(
      '--fixtures <path>',
      'HAR, override or MockMaster files: file, folder or glob; repeatable',
      collect,
    )
    .option(
      '--mock-overrides <file>',
      'an override file (default: mock-overrides.ts, .js or .json)',
    )
    .addOption(validationFlag('requests', 'warn'))
    .addOption(validationFlag('responses', 'warn'))
    .addOption(validationFlag('security', 'off'))
  for (const key of [...LEGACY_KEYS, 'express.unknownFormats', 'jsf.fillProperties']) {
    command.addOption(new Option(`--${key} [value]`).hideHelp())
  }
  return command
}

/** Flags that were not given must not hide a config file's values. Undefined where none is left. */
function withoutUndefined(object: Record<string, unknown>): Record<string, unknown> | undefined {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined)
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

const parseScalar = (text: unknown): unknown =>
  /^(true|false|[\d.]+)$/.test(String(text)) ? (tryParseJson(String(text)) ?? text) : text

/** Flags that have the name and the value of their option. */
const PLAIN_FLAGS = [
  'strict',
  'encoding',
  'seed',
  'stateful',
  'persist',
  'scenario',
  'delay',
  'fixtures',
  'baseUrl',
  'port',
  'host',
  'watch',
  'only',
  'passthrough',
  'proxy',
  'record',
  'redact',
  'log',
]

/** Commander sets a `--no-x` flag to true where it is not given, which must not count as set. */
const falseOrUnset = (value: unknown): false | undefined => (value === false ? false : undefined)

function configFromFlags(flags: OptionValues, positional: string[]): Config {
  const specs = [...positional, ...(flags.schema ?? []), ...(flags.openapi ?? [])]
  const cors = { origin: flags.corsOrigin, credentials: falseOrUnset(flags.corsCredentials) }
  const config = withoutUndefined({
    ...Object.fromEntries(PLAIN_FLAGS.map((name) => [name, flags[name]])),
    specs: specs.length > 0 ? specs : undefined,
    overlays: flags.overlay,
    allowOrigins: flags.allowOrigin,
    allowedHosts: flags.allowedHost?.includes('*') || flags.allowedHost,
    limits: flags.limit,
    data: withoutUndefined({
      size: flags.size,
      locale: flags.locale,
      examples: falseOrUnset(flags.examples),
    }),
    validate: withoutUndefined({
      requests: flags.validateRequests,
      responses: flags.validateResponses,
      security: flags.validateSecurity,
    }),
    cors: flags.cors === false ? false : withoutUndefined(cors),
  })
  return config ?? {}
}

/** A command's config, from its flags and arguments and from the config files. */
export function configOf(command: Command, positional: string[] = []): Promise<Config> {
  const flags = command.opts()
  const legacyFlags = Object.entries(flags)
    .filter(([key]) => key.includes('.'))
    .map(([key, value]): [string, unknown] => [key, parseScalar(value)])
  const legacy = fromLegacy(legacyFlags, (key) =>
    warn(`--${key} has no equivalent in specmock, and is ignored.`),
  )
  return resolveConfig(flags as ConfigFiles, [...legacy, configFromFlags(flags, positional)], warn)
}
