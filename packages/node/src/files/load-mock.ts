import {
  type AnyOperations,
  createMockApi,
  type Fixture,
  type LoadOptions,
  type MockApi,
  type MockOptions,
  type Source,
  type Spec,
} from '@specmock/core'
import { asList, getAdapter } from '@specmock/core/internal'
import { readFixtures } from './load-fixtures.ts'
import { type LoadContext, readSpecs, type Sources } from './load-specs.ts'

type FixtureInput = Fixture | string | URL

export interface NodeMockOptions<Operations = AnyOperations>
  extends LoadOptions,
    Omit<MockOptions<Operations>, 'fixtures'> {
  /** Objects, or files, folders and globs of HAR, JSON, YAML, TypeScript or JavaScript. */
  fixtures?: FixtureInput | readonly FixtureInput[]
}

/** What a mock API is made from. */
export interface MockInputs {
  specs: Spec[]
  fixtures: Fixture[]
}

export async function readMockInputs(
  source: Sources,
  options: LoadOptions & Pick<NodeMockOptions, 'fixtures'>,
  context: LoadContext = {},
): Promise<MockInputs> {
  const specs = await readSpecs(source, options, context)
  return { specs, fixtures: await readFixtures(asList<Source>(options.fixtures), options, context) }
}

export async function openMockApi<Operations>(
  { specs, fixtures }: MockInputs,
  options: NodeMockOptions<Operations>,
): Promise<MockApi<Operations>> {
  const api = createMockApi<Operations>(specs, { ...options, fixtures })
  await getAdapter(api).open()
  return api
}

export async function loadMockApi<Operations>(
  source: Sources,
  options: NodeMockOptions<Operations>,
): Promise<MockApi<Operations>> {
  return openMockApi(await readMockInputs(source, options), options)
}
