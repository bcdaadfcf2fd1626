// MSW and some of its dependencies are ES modules only, which Jest cannot require until they are rewritten.
const ESM_ONLY =
  'msw|@msw|@mswjs|@open-draft|rettime|until-async|cookie|headers-polyfill|outvariant|is-node-process'
const inEsmPackage = `[/\\\\]node_modules[/\\\\](${ESM_ONLY})[/\\\\]`

module.exports = {
  // Requests travel through these under MSW 3, so faking them stops every request. Vitest leaves them alone too.
  fakeTimers: { doNotFake: ['nextTick', 'queueMicrotask'] },
  transform: {
    [`${inEsmPackage}.*\\.m?js$`]: require.resolve('./jest-transform.cjs'),
    '\\.[jt]sx?$': 'babel-jest',
  },
  transformIgnorePatterns: [
    `^(?!.*${inEsmPackage}).*[/\\\\]node_modules[/\\\\]`,
    '[/\\\\]dist[/\\\\].*\\.cjs$',
  ],
}
