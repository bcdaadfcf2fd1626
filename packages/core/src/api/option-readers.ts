// Only the options `fixtures` and `stateful` need these, so `openMockApi` loads them on demand.
export { parseFixture } from '../fixtures/parse.ts'
export { resourcesOf } from '../model/resources.ts'
