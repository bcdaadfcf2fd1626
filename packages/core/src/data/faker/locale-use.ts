// A bundler emits every module that might be imported, and faker's locales are 2 MB. The Vite
// plugin and the webpack loader leave them out unless the app's own code may name one.

/** Whether a module may set `data.locale`. A wrong yes costs only size, so this is generous. */
export function mayNameLocale(code: string): boolean {
  if (!/\blocale\b/.test(code)) return false
  return /specmock/.test(code) || /\bdata\b["']?\s*([:=]\s*\{[^}]{0,500}|\.)\blocale\b/.test(code)
}
