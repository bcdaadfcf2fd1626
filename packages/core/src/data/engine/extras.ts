import { lazy } from '../../runtime/lazy.ts'

// Large parts of the generator that few answers need. Generation is synchronous, so it stops where
// it finds one missing, and `whenLoaded` starts it again.

/** faker without its English words, which are three quarters of it. */
export const baseFaker = lazy(() => import('../faker/faker.ts'))

/** All of faker in English, and the code that runs `x-faker`. */
export const wholeFaker = lazy(() => import('../faker/whole-faker.ts'))

/** json-schema-faker, which makes text for a `pattern`. */
export const patternTexts = lazy(() => import('../values/regex.ts'))
