import { format } from '@cfworker/json-schema'
import { getOwn } from '../json/values.ts'

export type FormatChecks = Record<string, ((value: string) => boolean) | RegExp>
type Check = (value: string) => boolean

const OWN_CHECKS: Record<string, Check> = {
  byte: (value) => value.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(value),
  // The library's pattern for this can backtrack for minutes.
  url: (value) => /^(https?|ftp):\/\/\S+$/i.test(value),
}

/** The usual forms of a generated URL, which are quicker to test than the standard's grammar. */
const PLAIN_URL = /^https:\/\/[a-z.]+(\/[\w./-]*)?$|^data:image\/svg\+xml,([\w.-]|%[\dA-F]{2})*$/

const GENERATED_TEXT_CHECKS: Record<string, Check> = {
  uri: (value) => PLAIN_URL.test(value) || format.uri?.(value) === true,
  // The standard allows more forms, which many validators refuse.
  email: (value) => /^[^@"]+@[^@.]+\.[^@]+$/.test(value) && format.email?.(value) === true,
}

const standardCheck = (name: string): Check | undefined =>
  (getOwn(OWN_CHECKS, name) ?? getOwn(format, name)) as Check | undefined

/** The check for generated text, which any validator should accept. */
export const formatCheck = (name: string): Check | undefined =>
  (getOwn(GENERATED_TEXT_CHECKS, name) as Check | undefined) ?? standardCheck(name)

/** Whether text that a user wrote has a format. Any text has a format that is unknown. */
export function hasFormat(text: string, name: string, custom: FormatChecks | undefined): boolean {
  const check = (getOwn(custom, name) as FormatChecks[string] | undefined) ?? standardCheck(name)
  return typeof check === 'object' ? text.search(check) >= 0 : (check?.(text) ?? true)
}
