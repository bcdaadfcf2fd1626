import { expect, test } from 'vitest'
import * as internal from './internal.ts'

// Each export ties the other packages to a detail of core. Extend the adapter before this list.
test('@specmock/core/internal has at most 30 run-time exports', () => {
  expect(Object.keys(internal).length).toBeLessThanOrEqual(30)
})
