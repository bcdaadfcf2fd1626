// Packs the build once for all package tests, and gets the oldest Node and the package managers.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const TOOLS = ['node@20', 'pnpm@12.29.0', 'yarn@1']

export default function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'specmock-packed-'))
  const quietly = { stdio: 'pipe', cwd: resolve(import.meta.dirname, '../../../..') }
  const pack = ['--filter', './packages/*', 'pack', '--pack-destination', folder]
  execFileSync('npx', ['-y', 'pnpm@12.29.0', ...pack], quietly)
  // Each has a folder of its own, so that Node 20 is on the PATH only where a test asks for it.
  const bins = {}
  for (const tool of TOOLS) {
    const name = tool.split('@')[0]
    execFileSync('npm', ['install', '--prefix', join(folder, name), tool], quietly)
    bins[name] = join(folder, name, 'node_modules/.bin')
  }
  const tarballs = readdirSync(folder).filter((name) => name.endsWith('.tgz'))
  provide('packed', { bins, tarballs: tarballs.map((name) => join(folder, name)) })
  return () => rmSync(folder, { recursive: true, force: true })
}
