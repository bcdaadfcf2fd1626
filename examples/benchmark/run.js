// Usage: node run.js [start] [yaml] [warm] [profile] [large] [scale] [store] [size] [validity]
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'

const { version } = JSON.parse(
  readFileSync(join(import.meta.dirname, 'node_modules/msw/package.json'), 'utf8'),
)
console.log(
  `Node ${process.versions.node}, msw ${version}, ${cpus().length} × ${cpus()[0].model}\n`,
)
const chosen = process.argv.slice(2)
for (const name of chosen.length > 0
  ? chosen
  : ['start', 'yaml', 'warm', 'profile', 'large', 'scale', 'store', 'size', 'validity']) {
  const { status } = spawnSync(
    process.execPath,
    ['--expose-gc', join(import.meta.dirname, `measures/${name}.js`)],
    {
      stdio: 'inherit',
    },
  )
  if (status !== 0) process.exitCode = 1
}
