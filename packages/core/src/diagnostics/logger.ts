export type LogOption =
  'silent' | 'warn' | 'info' | ((message: string, level: 'warn' | 'info') => void)

export interface Logger {
  /** Says each distinct message once, unless it is news each time. */
  warn(message: string, isNews?: boolean): void
  /** Absent where nobody listens, so that callers skip building the message. */
  info?: (message: string) => void
}

const REMEMBERED = 2000

export function createLogger(option: LogOption): Logger {
  if (option === 'silent') return { warn() {} }
  const write =
    typeof option === 'function'
      ? option
      : (message: string, level: 'warn' | 'info') => console[level](`[specmock] ${message}`)
  const said = new Set<string>()
  return {
    warn(message, isNews) {
      if (said.has(message) && !isNews) return
      if (said.size >= REMEMBERED) said.clear()
      said.add(message)
      write(message, 'warn')
    },
    info: option === 'warn' ? undefined : (message) => write(message, 'info'),
  }
}
