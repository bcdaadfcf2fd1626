import { lazy } from '../runtime/lazy.ts'

/** The validator, and everything that needs it. */
export const contractChecks = lazy(() => import('./checks.ts'))
