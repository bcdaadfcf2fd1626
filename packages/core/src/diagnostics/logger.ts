export type LogOption =
  'silent' | 'warn' | 'info' | ((message: string, level: 'warn' | 'info') => void)

export interface Logger {
  /** Skips a message that was logged before, unless `mayRepeat` is set. */
  warn(message: string, mayRepeat?: boolean): void
  /** Absent when info is not logged, so that `info?.(…)` does not even build the message. */
  info?: (message: string) => void
}

const MAX_REMEMBERED_WARNINGS = 2000

export function createLogger(option: LogOption): Logger {
  if (option === 'silent') return { warn() {} }
  const write =
    typeof option === 'function'
      ? option
      : (message: string, level: 'warn' | 'info') => console[level](`[specmock] ${message}`)
  const logged = new Set<string>()
  return {
    warn(message, mayRepeat) {
      if (logged.has(message) && !mayRepeat) return
      if (logged.size >= MAX_REMEMBERED_WARNINGS) logged.clear()
      logged.add(message)
      write(message, 'warn')
    },
    info: option === 'warn' ? undefined : (message) => write(message, 'info'),
  }
}
