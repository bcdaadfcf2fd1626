import type { MockApi } from '@specmock/core'
import { loadMockApi } from '../files/load-mock.ts'
import type { Config } from './config.ts'
import { warn } from './output.ts'

/** For the commands that do not serve. Warnings go to standard error, so that the output can be piped. */
export function openApi({
  specs = [],
  port,
  host,
  cors,
  watch,
  log,
  ...options
}: Config): Promise<MockApi> {
  return loadMockApi(specs, {
    ...options,
    log:
      log === 'silent' ? log : (message, level) => (level === 'warn' ? warn(message) : undefined),
  })
}
