// These are ES modules only, which Jest cannot require until they are rewritten.
const ESM_ONLY = [
  'msw',
  '@msw',
  '@mswjs',
  '@open-draft',
  'rettime',
  'until-async',
  'cookie',
  'headers-polyfill',
  'outvariant',
  'is-node-process',
].join('|')
const inEsmPackage = `[/\\\\]node_modules[/\\\\](${ESM_ONLY})[/\\\\]`

module.exports = {
  // MSW 3 needs these for every request, so they must stay real. Vitest does not fake them either.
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
