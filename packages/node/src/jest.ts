import './testing/check-globals.ts'
import { type AnyOperations, SpecmockError } from '@specmock/core'
import { type RequestedPattern, toHaveBeenRequested } from '@specmock/core/internal'
import type {} from 'expect'
import type { Sources } from './files/load-specs.ts'
import {
  type Runner,
  type TestMockApi,
  type UseMockApiOptions,
  useMockApiWith,
} from './testing/use-mock-api.ts'

export type { TestMockApi, UseMockApiOptions }

declare global {
  namespace jest {
    interface Matchers<R> {
      /** Passes where a call to the operation has all the parts given. */
      toHaveBeenRequested(operation: string, pattern?: RequestedPattern): R
    }
  }
}

// For those who import expect from @jest/globals.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> {
    toHaveBeenRequested(operation: string, pattern?: RequestedPattern): R
  }
}

interface JestState {
  currentTestName?: string
  /** Jest 30. */
  currentTestIdentity?(): { concurrent?: boolean } | undefined
  /** Jest 29. It gives nothing outside a concurrent test. */
  currentConcurrentTestName?(): string | undefined
}

interface JestGlobals extends Pick<Runner, 'beforeAll' | 'afterEach' | 'afterAll'> {
  expect?: { extend(matchers: object): void; getState(): JestState }
}

const testsByName = new Map<string, object>()

function concurrentTestOf(state: JestState): object | undefined {
  if (state.currentTestIdentity) {
    const test = state.currentTestIdentity()
    return test?.concurrent ? test : undefined
  }
  const name = state.currentConcurrentTestName?.()
  if (name === undefined) return undefined
  if (!testsByName.has(name)) testsByName.set(name, {})
  return testsByName.get(name)
}

/**
 * Answers this file's requests from the spec: intercepts from this call on, resets after each test,
 * and closes after all. Set `preset: '@specmock/node'` in Jest's config, so that it can load MSW.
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
  const { expect, beforeAll, afterEach, afterAll } = globalThis as unknown as JestGlobals
  if (!expect) {
    throw new SpecmockError(
      'SETUP_FAILED',
      `Jest's globals are missing. Call useMockApi in a test file, with injectGlobals left on.`,
    )
  }
  expect.extend({ toHaveBeenRequested })
  const runner: Runner = {
    beforeAll,
    afterEach,
    afterAll,
    testName: () => expect.getState().currentTestName,
    concurrentTest: () => concurrentTestOf(expect.getState()),
  }
  return useMockApiWith<Operations>(runner, source, options)
}
