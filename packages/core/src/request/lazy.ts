import { lazy } from '../runtime/lazy.ts'

/** The code that gives values their declared types. It brings the validator with it. */
export const decoders = lazy(() => import('./decoders.ts'))
