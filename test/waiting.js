/**
 * How long a test waits for something that is sure to happen, in milliseconds. It only ends a test
 * that hangs, so it is long enough for a busy machine.
 */
export const PATIENCE = 60_000
