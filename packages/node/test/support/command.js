import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { folderWith, REPOSITORY } from './files.js'
import { send } from './send.js'

export const BUILT = [process.execPath, join(REPOSITORY, 'packages/node/dist/bin.js')]

export function run([file, ...args], options = {}) {
  return new Promise((done) => {
    execFile(file, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      done({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    )
  })
}

/** Runs a command that has to succeed, and gives what it printed. */
export async function succeed(command, options) {
  const { code, stdout, stderr } = await run(command, options)
  expect(code, `${command.join(' ')}\n${stdout}\n${stderr}`).toBe(0)
  return stdout
}

export async function startServing(args, cwd, [file, ...command] = BUILT) {
  const child = spawn(file, [...command, 'serve', '--port', '0', ...args], { cwd })
  const exited = once(child, 'exit')
  const server = {
    output: '',
    stop: async (signal = 'SIGTERM') => child.kill(signal) && (await exited)[0],
  }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      server.output += chunk
    })
  }
  server.printed = (pattern) =>
    vi.waitFor(() => expect(server.output).toMatch(pattern), { timeout: PATIENCE, interval: 10 })
  await server.printed(/Listening on \S+\n/)
  return Object.assign(server, { url: /Listening on (\S+)/.exec(server.output)[1] })
}

/** The command as a transport for the scenario table. */
export const commandTransport = (command) => async (spec, options) => {
  const server = await startServing(
    options.stateful ? ['--stateful'] : [],
    folderWith({ 'specs/api.yaml': spec }),
    command(),
  )
  return { send: (scenario) => send(scenario, server.url), stop: () => server.stop() }
}
