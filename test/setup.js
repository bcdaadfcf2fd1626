// Runs before each test file. Files share a process, so each has to leave it as it was.
import { afterAll, afterEach, vi } from 'vitest'
import { runCleanups } from './cleanups.js'

afterEach(() => {
  vi.useRealTimers()
})
afterAll(runCleanups)
