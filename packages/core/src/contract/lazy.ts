import { lazy } from '../runtime/lazy.ts'

/** The checks of requests and responses against the spec. */
export const contractChecks = lazy(() => import('./checks.ts'))
