import { isDeepStrictEqual } from 'node:util'
import { createMockApi, type Spec } from '@specmock/core'
import { getAdapter, type Limits, messageOf } from '@specmock/core/internal'

/** The operations whose default answer is not the same in the mocks of two specs. */
export async function listChangedAnswers(
  before: Spec,
  after: Spec,
  limits: Limits,
): Promise<string[]> {
  const [routes = [], others = []] = [before, after].map((spec) =>
    getAdapter(createMockApi(spec, { log: 'silent', limits })).listRoutes(),
  )
  const othersByName = new Map(others.map((route) => [route.name, route]))
  const changed: string[] = []
  for (const route of routes) {
    const [answer, other] = await Promise.all(
      [route, othersByName.get(route.name)].map((each) =>
        each?.mockResponse().catch((error) => error.code ?? messageOf(error)),
      ),
    )
    if (!isDeepStrictEqual(answer, other)) changed.push(route.name)
  }
  return changed
}
