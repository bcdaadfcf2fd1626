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

interface JestGlobals extends Omit<Runner, 'concurrentTest'> {
  expect?: {
    extend(matchers: object): void
    getState(): { currentTestIdentity?(): { concurrent?: boolean } | undefined }
  }
}

/**
 * Answers this file's requests from the spec: listens before all tests, resets after each, and
 * closes after all. Set `preset: '@specmock/node'` in Jest's config, so that Jest can load MSW.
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
  const concurrentTest = (): object | undefined => {
    const test = expect.getState().currentTestIdentity?.()
    return test?.concurrent ? test : undefined
  }
  return useMockApiWith<Operations>(
    { beforeAll, afterEach, afterAll, concurrentTest },
    source,
    options,
  )
}
