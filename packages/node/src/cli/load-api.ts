import type { MockApi } from '@specmock/core'
import { loadMockApi } from '../files/load-mock.ts'
import type { Config } from './config.ts'
import { warn } from './output.ts'

/** For the commands that do not serve. It logs only warnings, so that the output can be piped. */
export function loadApiForCommand({
  specs = [],
  port,
  host,
  cors,
  watch,
  persist,
  allowedHosts,
  proxy,
  record,
  redact,
  log,
  ...options
}: Config): Promise<MockApi> {
  function logWarnings(message: string, level: 'warn' | 'info'): void {
    if (level === 'warn') warn(message)
  }
  return loadMockApi(specs, { ...options, log: log === 'silent' ? log : logWarnings })
}
