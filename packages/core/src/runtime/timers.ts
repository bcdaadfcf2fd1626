// Taken when specmock is imported, so that fake timers cannot stop our own clocks. A lazy module would be too late.
export const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } = globalThis

/** A longer delay overflows, and fires at once. */
export const LONGEST_TIMER = 2 ** 31 - 1
