import {
  type LoadOptions,
  loadSpec,
  type MockApi,
  type MockOptions,
  type Source,
  type Spec,
} from '@specmock/core'
import { asList, openMockApi } from '@specmock/core/internal'

type Sources = Source | readonly Source[]

export const loadSpecs = (source: Sources, options: LoadOptions): Promise<Spec[]> =>
  Promise.all(asList<Source>(source).map((each) => loadSpec(each, options)))

export async function loadMockApi<Operations>(
  source: Sources,
  options: LoadOptions & MockOptions<Operations>,
): Promise<MockApi<Operations>> {
  const specs = await loadSpecs(source, options)
  return (await openMockApi(specs, options as MockOptions)) as MockApi<Operations>
}
