import type { AnyOperations } from '@specmock/core'
import { type RequestedPattern, toHaveBeenRequested } from '@specmock/core/internal'
// A named import of aroundEach would fail before Vitest 4.1.
import * as vitest from 'vitest'
import type { Sources } from './files/load-specs.ts'
import { concurrentTest, sharedServer } from './testing/interception.ts'
import {
  type Runner,
  type TestMockApi,
  type UseMockApiOptions,
  useMockApiWith,
} from './testing/use-mock-api.ts'

export type { TestMockApi, UseMockApiOptions }

// Every version of Vitest builds on this interface, whereas its own `Matchers` has changed.
declare global {
  namespace Chai {
    interface Assertion {
      /** Passes where a call to the operation has all the parts given. */
      toHaveBeenRequested(operation: string, pattern?: RequestedPattern): void
    }
  }
}

/**
 * Answers this file's requests from the spec: intercepts from this call on, resets after each test,
 * and closes after all. From Vitest 4.1, each `test.concurrent` gets overrides, state and a journal
 * of its own.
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
  const { expect, aroundEach, beforeAll, beforeEach, afterEach, afterAll } = vitest
  expect.extend({ toHaveBeenRequested })
  const runner: Runner = {
    beforeAll,
    afterEach,
    afterAll,
    testName: () => expect.getState().currentTestName,
    concurrentTest: () => concurrentTest.getStore(),
  }
  if (aroundEach) {
    aroundEach((runTest, { task }) =>
      task.concurrent ? concurrentTest.run(task, sharedServer().boundary(runTest)) : runTest(),
    )
  } else {
    runner.beforeSharedTest = (hook) =>
      beforeEach(() => hook('Upgrade to Vitest 4.1 or later, or run them one at a time.'))
  }
  return useMockApiWith<Operations>(runner, source, options)
}
