// How the panel was left in this tab, so that a reload brings it back like that.

type Name = 'open' | 'tab' | 'height'

export function saveSetting(name: Name, value: string | number | boolean): void {
  try {
    sessionStorage.setItem(`specmock:${name}`, String(value))
  } catch {
    // Storage is blocked or full. The panel then starts as it does the first time.
  }
}

export function readSetting(name: Name): string | null {
  try {
    return sessionStorage.getItem(`specmock:${name}`)
  } catch {
    return null
  }
}
