import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { basename, delimiter, dirname, join } from 'node:path'
import { expect, inject, onTestFinished } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { LAUNCH_OPTIONS } from '../support/chromium.js'
import { run } from '../support/command.js'
import { example, folderWith } from '../support/files.js'

const { bins, tarballs } = inject('packed')

export { tarballs }

export const USERS_SPEC = readFileSync(example('vitest/users.yaml'), 'utf8')

const NO_TELEMETRY = {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
}

/** As a user has it: nothing of this repository on the PATH, and none of npm's variables. */
export function environmentOf(node) {
  const usersPath = process.env.PATH.split(delimiter).filter(
    (folder) => !folder.includes('node_modules'),
  )
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|VITEST|NODE_ENV|NODE_PATH)/i.test(name),
  )
  const nodeFolder = node === 20 ? bins.node : dirname(process.execPath)
  return {
    ...Object.fromEntries(inherited),
    ...NO_TELEMETRY,
    NO_COLOR: '1',
    // The projects share most packages, and asking the registry about each again is slow.
    npm_config_prefer_offline: 'true',
    LAUNCH_OPTIONS: JSON.stringify(LAUNCH_OPTIONS),
    PATH: [nodeFolder, bins.pnpm, bins.yarn, ...usersPath].join(delimiter),
  }
}

/** A project outside the repository, whose commands run on Node 20 or 24. */
export function project(files, node = 24) {
  const cwd = folderWith({ 'package.json': { private: true }, ...files })
  const env = environmentOf(node)
  env.PATH = join(cwd, 'node_modules/.bin') + delimiter + env.PATH

  /** Gives `{ code, output }`. */
  async function attempt(line) {
    const { code, stdout, stderr } = await run(['sh', '-c', line], { cwd, env })
    return { code, output: stdout + stderr }
  }
  async function succeed(line) {
    const { code, output } = await attempt(line)
    expect(code, `${line}\n${output}`).toBe(0)
    return output
  }
  /** Runs a server until the test ends, and resolves once the URL answers. */
  async function serve(line, url) {
    const child = spawn('sh', ['-c', line], { cwd, env, detached: true })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
      })
    }
    const closed = once(child, 'close')
    // Next.js would wait for the browser to close its connections.
    onTestFinished(() => process.kill(-child.pid, 'SIGKILL') && closed)
    const status = () =>
      fetch(url).then(
        (response) => response.status,
        () => output,
      )
    await expect.poll(status, { timeout: 5 * PATIENCE, interval: 250 }).toBe(200)
    return () => output
  }
  return {
    cwd,
    attempt,
    succeed,
    serve,
    /** The install command of docs/setup.md, with the project's tools. */
    install: (tools = '', command = 'npm install') =>
      succeed(`${command} -D ${tools} ${tarballs.join(' ')}`),
    edit(file, change) {
      writeFileSync(join(cwd, file), change(readFileSync(join(cwd, file), 'utf8')))
    },
  }
}

/** An example, copied out and installed as examples/README.md says. */
export async function copyOfExample(name, node) {
  const copy = project({}, node)
  const filter = (path) => !/^(node_modules|dist|\.next|\.scratch)$/.test(basename(path))
  cpSync(example(name), copy.cwd, { recursive: true, filter })
  await copy.install()
  return copy
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
