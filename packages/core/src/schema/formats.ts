import { format } from '@cfworker/json-schema'
import { getOwn } from '../json/values.ts'

export type FormatChecks = Record<string, ((value: string) => boolean) | RegExp>
type Check = (value: string) => boolean

const OWN_CHECKS: Record<string, Check> = {
  byte: (value) => value.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(value),
  email: (value) => /^[^@"]+@[^@]+\.[^@]+$/.test(value) && format.email?.(value) === true,
  // The validator's own pattern for this can backtrack for minutes.
  url: (value) => /^(https?|ftp):\/\/\S+$/i.test(value),
}

export const formatCheck = (name: string): Check | undefined =>
  (getOwn(OWN_CHECKS, name) ?? getOwn(format, name)) as Check | undefined

/** The validator has one table of formats per process. The prefix keeps ours apart from others'. */
const PREFIX = `specmock${Math.random()}:`
let customChecks: FormatChecks | undefined

/** The name to give the validator for a format. */
export function registerFormat(name: string): string {
  format[PREFIX + name] ??= (value) => {
    const check =
      (getOwn(customChecks, name) as FormatChecks[string] | undefined) ?? formatCheck(name)
    return typeof check === 'object' ? value.search(check) >= 0 : (check?.(value) ?? true)
  }
  return PREFIX + name
}

export const withoutPrefix = (message: string): string => message.replace(PREFIX, '')

/** Runs a validation with a mock's own formats. It is synchronous, so no other mock sees them. */
export function withFormats<T>(formats: FormatChecks | undefined, run: () => T): T {
  customChecks = formats
  try {
    return run()
  } finally {
    customChecks = undefined
  }
}
