import type { Spec } from '../spec/spec.ts'
import { buildMockApi } from './mock-api.ts'
import { getResources, parseFixture, removeAddedBases } from './setup/option-readers.ts'
import type { MockOptions } from './setup/options.ts'
import type { AnyOperations } from './typed.ts'
import type { MockApi } from './types.ts'

/**
 * A mock API for one spec or several. Two of them share no state.
 *
 * @example
 * const api = createMockApi(await loadSpec(text), { seed: 7 })
 * const response = await api.fetch('https://api.example.com/users/42')
 */
export function createMockApi<Operations = AnyOperations>(
  spec: Spec | readonly Spec[],
  options: MockOptions<NoInfer<Operations>> = {},
): MockApi<Operations> {
  const readers = { parseFixture, removeAddedBases, getResources }
  return buildMockApi(spec, options as MockOptions, readers) as MockApi<Operations>
}
