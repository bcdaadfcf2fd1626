// Only the options `fixtures` and `stateful` need these, so `openMockApi` loads them on demand.

export { removeAddedBases } from '../../fixtures/added-base.ts'
export { parseFixture } from '../../fixtures/parse.ts'
export { getResources } from '../../model/resources.ts'
