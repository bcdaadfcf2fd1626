// npm runs this when it installs the repository from git.
// pnpm, which installs it for development, needs none of it.
import { execFileSync } from 'node:child_process'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  execFileSync('tsdown', {
    stdio: 'inherit',
    shell: true,
    env: { ...process.env, SPECMOCK_BUILD: 'root' },
  })
  writeFileSync(
    'dist/client.d.ts',
    readFileSync('packages/node/client.d.ts', 'utf8').replace('@specmock/core', 'specmock/core'),
  )
  for (const file of ['jest-preset.cjs', 'jest-transform.cjs'])
    copyFileSync(`packages/node/${file}`, `dist/${file}`)
  copyFileSync('packages/core/x-custom-logic.schema.json', 'dist/x-custom-logic.schema.json')
}
