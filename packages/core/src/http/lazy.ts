import { lazy } from '../runtime/lazy.ts'

/** For the recorder. The decompressor shares a file of the build with the validator. */
export const lazyCodings = lazy(() => import('./codings.ts'))
