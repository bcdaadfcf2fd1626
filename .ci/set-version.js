// Gives all packages one version, as they require each other's exactly. Run it from the root.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

const [version = ''] = process.argv.slice(2)
if (!/^\d+\.\d+\.\d+(-[\da-z.-]+)?$/i.test(version)) {
  console.error(`"${version}" is not a version. Give one such as: npm run set-version 1.2.3`)
  process.exit(2)
}

const folders = readdirSync('packages').filter((name) => !name.startsWith('.'))
for (const file of ['package.json', ...folders.map((name) => `packages/${name}/package.json`)]) {
  const manifest = JSON.parse(readFileSync(file, 'utf8'))
  writeFileSync(file, `${JSON.stringify({ ...manifest, version }, null, 2)}\n`)
  console.log(`${manifest.name} ${manifest.version} → ${version}`)
}
