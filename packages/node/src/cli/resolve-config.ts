import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Source, SpecmockError } from '@specmock/core'
import { asList, isObject, mapValues, preview, readSource } from '@specmock/core/internal'
import { createReader } from '../files/file-system.ts'
import { pathOf } from '../files/find-files.ts'
import { importDefault, isModule } from '../files/modules.ts'
import type { Config } from './config.ts'
import { flattenSections, fromLegacy } from './legacy-config.ts'

export interface ConfigFiles {
  config?: string
  mockConfig?: string
  mockOverrides?: string
}

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json']
const PATH_OPTIONS = ['specs', 'overlays', 'fixtures']

/** A file that was named has to exist, with or without its extension. */
function findFile(named: string | undefined, defaultName: string): string | undefined {
  const candidates = EXTENSIONS.map((extension) => `${named ?? defaultName}.${extension}`)
  if (named) candidates.push(named)
  const found = candidates.find((file) => existsSync(file))
  if (found || !named) return found
  const text = `There is no such file. Paths are relative to ${process.cwd()}.`
  throw new SpecmockError('SOURCE_UNREADABLE', text, { file: named })
}

async function readConfig(file: string): Promise<Record<string, unknown>> {
  const value = isModule(file)
    ? await importDefault(resolve(file))
    : (await readSource(pathToFileURL(file), file, createReader({}))).value
  if (isObject(value)) return value
  throw new SpecmockError(
    'INVALID_OPTION',
    `Expected an object of options, as the default export; found ${preview(value)}.`,
    { file },
  )
}

function relativeTo(file: string, config: Record<string, unknown>): Config {
  const rebase = (source: Source): Source =>
    typeof source === 'string' && pathOf(source) === source
      ? resolve(dirname(file), source)
      : source
  function resolveOption(value: unknown, key: string): unknown {
    if ((key === 'persist' || key === 'record') && typeof value === 'string' && value)
      return resolve(dirname(file), value)
    return PATH_OPTIONS.includes(key) ? asList(value as Source).map(rebase) : value
  }
  return mapValues(config, resolveOption)
}

/** An instance of a class, such as a faker, is one value and has no options to merge. */
const isSection = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null

function merge(base: unknown, layer: unknown): unknown {
  if (!isSection(base) || !isSection(layer)) return layer
  return { ...base, ...mapValues(layer, (value, key) => merge(base[key], value)) }
}

/** Flags win over specmock.config, which wins over openapi-mock-server's mock-config. */
export async function resolveConfig(
  files: ConfigFiles,
  flags: Config[],
  warn: (message: string) => void,
): Promise<Config> {
  const own = findFile(files.config, 'specmock.config')
  const legacy = findFile(files.mockConfig, 'mock-config')
  const overrides = findFile(files.mockOverrides, 'mock-overrides')
  const layers: Config[] = []
  if (legacy) {
    const settings = flattenSections(await readConfig(legacy))
    const warnIgnored = (key: string): void =>
      warn(`${legacy}: "${key}" has no equivalent in specmock, and is ignored.`)
    layers.push(...fromLegacy(settings, warnIgnored))
  }
  if (own) layers.push(relativeTo(own, await readConfig(own)))
  layers.push(...flags)
  const config = layers.reduce<unknown>(merge, {}) as Config
  return {
    ...config,
    specs: config.specs ?? './specs',
    fixtures: [...asList(config.fixtures), ...asList(overrides)],
  }
}
