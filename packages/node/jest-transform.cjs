const { createHash } = require('node:crypto')
const { createJiti } = require('jiti')

// jiti leaves dynamic imports to a function of this name.
const PRELUDE = 'var jitiImport = (id) => Promise.resolve().then(() => require(id));'
let jiti

/** Rewrites an ES module as CommonJS, for jest-preset.cjs. */
module.exports = {
  getCacheKey: (code, filename, { supportsStaticESM }) =>
    createHash('sha256').update(`1 ${supportsStaticESM} ${filename} ${code}`).digest('hex'),
  process(code, filename, { supportsStaticESM }) {
    if (supportsStaticESM || !/^\s*(import|export)\b/m.test(code)) return { code }
    jiti ??= createJiti(__filename, { fsCache: false })
    return { code: PRELUDE + jiti.transform({ source: code, filename, interopDefault: true }) }
  },
}
