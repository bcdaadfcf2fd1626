export { toHaveBeenRequested } from '@specmock/core/internal'
export { mockApiFixture } from './fixture.ts'
export { mockRoutes } from './mock-routes.ts'
