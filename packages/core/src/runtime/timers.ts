// Saved when specmock is imported, before a test can install fake timers. So this file must not be
// loaded lazily.
export const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } = globalThis

/** A longer delay overflows, and fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1
