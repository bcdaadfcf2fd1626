module.exports = { preset: '@specmock/node' }
