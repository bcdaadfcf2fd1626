// This runs before MSW and the rest load, as they would fail with "TextDecoder is not defined".
// For that reason it imports nothing, and is built as a file of its own.
const missing = ['TextDecoder', 'Request', 'Response'].filter((name) => !(name in globalThis))
if (missing.length > 0) {
  throw new Error(
    `specmock needs the globals ${missing.join(', ')}, which Jest's jsdom environment removes. ` +
      `Install jest-fixed-jsdom, and set testEnvironment: 'jest-fixed-jsdom' in Jest's config.`,
  )
}

export {}
