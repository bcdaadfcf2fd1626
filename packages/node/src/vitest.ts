import type { AnyOperations } from '@specmock/core'
import { type RequestedPattern, toHaveBeenRequested } from '@specmock/core/internal'
import { afterAll, afterEach, aroundEach, beforeAll, expect } from 'vitest'
import type { Sources } from './files/load-specs.ts'
import { concurrentTest, sharedServer } from './testing/interception.ts'
import { type TestMockApi, type UseMockApiOptions, useMockApiWith } from './testing/use-mock-api.ts'

export type { TestMockApi, UseMockApiOptions }

declare module 'vitest' {
  interface Matchers<R extends void | Promise<void> = void | Promise<void>, T = unknown> {
    /** Passes where a call to the operation has all the parts given. */
    toHaveBeenRequested(operation: string, pattern?: RequestedPattern): R
  }
}

/**
 * Answers this file's requests from the spec: listens before all tests, resets after each, and
 * closes after all. Each `test.concurrent` gets overrides, state and a journal of its own.
 *
 * @example
 * const api = useMockApi('./openapi.yaml')
 * test('shows an error', async () => {
 *   api.override('listUsers', { statusCode: 500 })
 * })
 */
export function useMockApi<Operations = AnyOperations>(
  source: Sources,
  options: UseMockApiOptions<NoInfer<Operations>> = {},
): TestMockApi<Operations> {
  expect.extend({ toHaveBeenRequested })
  aroundEach((runTest, { task }) =>
    task.concurrent ? concurrentTest.run(task, sharedServer().boundary(runTest)) : runTest(),
  )
  return useMockApiWith<Operations>(
    { beforeAll, afterEach, afterAll, concurrentTest: () => concurrentTest.getStore() },
    source,
    options,
  )
}
