import {
  type AnyOperations,
  createMockApi,
  type Fixture,
  type LoadOptions,
  type MockApi,
  type MockOptions,
  type Source,
} from '@specmock/core'
import {
  adapterOf,
  asList,
  asObject,
  FIXTURE_SOURCE,
  readSource,
  tagOf,
} from '@specmock/core/internal'
import { createReader, displayName } from './file-system.ts'
import { findFiles, pathOf } from './find-files.ts'
import { type LoadContext, readSpecs, type Sources } from './load-specs.ts'
import { importDefault, isModule } from './modules.ts'

type FixtureInput = Fixture | string | URL

export interface NodeMockOptions<Operations = AnyOperations>
  extends LoadOptions,
    Omit<MockOptions<Operations>, 'fixtures'> {
  /** Objects, or files, folders and globs of HAR, JSON, YAML, TypeScript or JavaScript. */
  fixtures?: FixtureInput | readonly FixtureInput[]
}

async function readFixture(
  source: Source,
  options: LoadOptions,
  { onFile }: LoadContext,
): Promise<unknown> {
  if (typeof source !== 'string' && tagOf(source) !== 'URL') return source
  const path = pathOf(source)
  if (path !== undefined && isModule(path)) {
    onFile?.(path)
    const exported = await importDefault(path)
    return { ...asObject(exported), [FIXTURE_SOURCE]: { file: displayName(path) } }
  }
  const { value, name, json } = await readSource(source, 'fixture', createReader(options, onFile))
  return { ...asObject(value), [FIXTURE_SOURCE]: { file: name, json } }
}

export async function loadMockApi<Operations>(
  source: Sources,
  options: NodeMockOptions<Operations>,
  context: LoadContext = {},
): Promise<MockApi<Operations>> {
  const specs = await readSpecs(source, options, context)
  const found = await Promise.all(
    asList<Source>(options.fixtures).map((each) => findFiles(each, 'har,json,yaml,yml')),
  )
  const fixtures = await Promise.all(
    found.flatMap(({ sources }) => sources).map((each) => readFixture(each, options, context)),
  )
  const api = createMockApi<Operations>(specs, { ...options, fixtures: fixtures as Fixture[] })
  await adapterOf(api).open()
  return api
}
