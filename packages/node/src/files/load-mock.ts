import {
  type AnyOperations,
  createMockApi,
  type Fixture,
  type LoadOptions,
  type MockApi,
  type MockOptions,
  type Source,
} from '@specmock/core'
import { asList, asObject, FIXTURE_ORIGIN, readSource, tagOf } from '@specmock/core/internal'
import { createReader, displayName } from './file-system.ts'
import { findFiles, pathOf } from './find-files.ts'
import { type Loading, readSpecs, type Sources } from './load-specs.ts'
import { importDefault, isModule } from './modules.ts'

type FixtureSource = Fixture | string | URL

export interface NodeMockOptions<Operations = AnyOperations>
  extends LoadOptions,
    Omit<MockOptions<Operations>, 'fixtures'> {
  /** Objects, or files, folders and globs of HAR, JSON, YAML, TypeScript or JavaScript. */
  fixtures?: FixtureSource | readonly FixtureSource[]
}

async function readFixture(
  source: Source,
  options: LoadOptions,
  { onFile }: Loading,
): Promise<unknown> {
  if (typeof source !== 'string' && tagOf(source) !== 'URL') return source
  const path = pathOf(source)
  const isCode = path !== undefined && isModule(path)
  if (isCode) onFile?.(path)
  const {
    value,
    name: file,
    json,
  } = isCode
    ? { value: await importDefault(path), name: displayName(path), json: undefined }
    : await readSource(source, 'fixture', createReader(options, onFile))
  return { ...asObject(value), [FIXTURE_ORIGIN]: { file, json } }
}

export async function loadMockApi<Operations>(
  source: Sources,
  options: NodeMockOptions<Operations>,
  loading: Loading = {},
): Promise<MockApi<Operations>> {
  const specs = await readSpecs(source, options, loading)
  const found = await Promise.all(
    asList<Source>(options.fixtures).map((each) => findFiles(each, 'har,json,yaml,yml')),
  )
  const fixtures = await Promise.all(
    found.flatMap(({ sources }) => sources).map((each) => readFixture(each, options, loading)),
  )
  return createMockApi<Operations>(specs, { ...options, fixtures: fixtures as Fixture[] })
}
