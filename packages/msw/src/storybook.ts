import {
  type AnyOperations,
  createMockApi,
  type LoadOptions,
  type MockApi,
  type MockOptions,
  type OperationName,
  type Source,
  type Spec,
  SpecmockError,
} from '@specmock/core'
import { asList, getAdapter } from '@specmock/core/internal'
import type { RequestHandler } from 'msw'
import { reloadIfOutsideWorker } from './docs-frame.ts'
import { createHandlers } from './handlers.ts'
import { loadSpecs } from './load-mock.ts'
import { type WithEvents, watchPassthrough } from './real-server/watch.ts'

/** What a story puts under `parameters.specmock`: any option of createMockApi, and these. */
export interface StoryMock<Operations = AnyOperations> extends MockOptions<Operations> {
  /** Replies or functions by operation. They come before rules. */
  overrides?: MockOptions<Operations>['handlers']
  /** Operations that never answer, or `true` for all. */
  loading?: boolean | OperationName<Operations> | readonly OperationName<Operations>[]
}

/** The part of Storybook's context that is used here. */
interface StoryContext {
  parameters: { specmock?: unknown }
  msw?: { use(...handlers: RequestHandler[]): void } & Partial<WithEvents>
}

const apis = new WeakMap<object, MockApi>()
/** Storybook copies the context between hooks, but `parameters` stays the same object. */
const keyOf = (context: StoryContext): object => context.parameters

function storyApi(
  specs: Spec[],
  shared: MockOptions,
  { overrides = {}, loading = false, ...own }: StoryMock,
): MockApi {
  const api = createMockApi(specs, {
    ...shared,
    ...own,
    data: { ...shared.data, ...own.data },
    validate: { ...shared.validate, ...own.validate },
    handlers: { ...shared.handlers, ...own.handlers },
    hooks: { ...shared.hooks, ...own.hooks },
  })
  for (const [name, reply] of Object.entries(overrides)) {
    if (reply) api.override(name, reply)
  }
  if (loading === true) getAdapter(api).holdAll()
  else for (const name of asList(loading || [])) api.hold(name)
  return api
}

/**
 * A `beforeEach` for the preview, beside msw-storybook-addon. It gives each story a mock API of its
 * own, shaped by the story's `parameters.specmock`.
 *
 * @example
 * // .storybook/preview.ts
 * export default { beforeEach: mockStories(spec) }
 * // Orders.stories.ts
 * export const Empty = { parameters: { specmock: { data: { size: 'empty' } } } }
 */
export function mockStories<Operations = AnyOperations>(
  source: Source | readonly Source[],
  options: LoadOptions & MockOptions<NoInfer<Operations>> = {},
): (context: StoryContext) => Promise<() => void> {
  let specs: Promise<Spec[]> | undefined
  return async (context) => {
    if (!context.msw) {
      const remedy =
        "Add 'msw-storybook-addon' to the addons in main.ts or, in CSF Next, " +
        'addonMsw() to those of definePreview.'
      throw new SpecmockError('SETUP_FAILED', `The story's context has no msw. ${remedy}`)
    }
    await reloadIfOutsideWorker()
    specs ??= loadSpecs(source, options)
    const api = storyApi(
      await specs,
      options as MockOptions,
      (context.parameters.specmock ?? {}) as StoryMock,
    )
    apis.set(keyOf(context), api)
    const { events } = context.msw
    if (events) watchPassthrough({ events })
    context.msw.use(...createHandlers(api))
    return () => api.reset()
  }
}

/**
 * The story's mock API, for a play function or the story's own `beforeEach`.
 *
 * @example
 * play: async (context) => {
 *   const { request } = await getMockApi(context).waitFor('createOrder')
 * }
 */
export function getMockApi<Operations = AnyOperations>(context: StoryContext): MockApi<Operations> {
  const api = apis.get(keyOf(context))
  if (api) return api as MockApi<Operations>
  throw new SpecmockError(
    'SETUP_FAILED',
    'This story has no mock API. Put beforeEach: mockStories(spec) in the preview.',
  )
}
