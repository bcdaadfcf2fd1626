import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { PATIENCE } from '../../../../test/waiting.js'
import { listenWith } from '../../../core/test/loopback.js'
import { commandTransport, run, startServing, succeed } from '../support/command.js'
import { example, folderWith, REPOSITORY, tinySpec } from '../support/files.js'
import { describeScenarios } from '../support/scenarios.js'

// As a user has it: nothing of this repository on the PATH, and none of npm's variables.
const usersPath = process.env.PATH.split(delimiter).filter(
  (folder) => !folder.includes('node_modules'),
)
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_ENV)/.test(name)),
  ),
  PATH: usersPath.join(delimiter),
}

const FILES = {
  'package.json': { private: true },
  'api.yaml': tinySpec().replace('example: hello', `schema: { $ref: './word.yaml' }`),
  'word.yaml': 'const: hello',
}
const origin = await listenWith((_, response) => response.end('"real"'))
const script = (load) => `
  const { setupMockServer } = ${load}
  setupMockServer('api.yaml', { baseUrl: '${origin}' }).then(async ({ server }) => {
    server.listen()
    console.log(process.versions.node.split('.')[0], await (await fetch('${origin}/hello')).json())
    server.close()
  })`

let tarballs
let node20
let cwd

beforeAll(async () => {
  const folder = folderWith({ 'package.json': { private: true } })
  await succeed(
    ['npx', '-y', 'pnpm@12.29.0', '--filter', './packages/*', 'pack', '--pack-destination', folder],
    {
      cwd: REPOSITORY,
    },
  )
  tarballs = readdirSync(folder)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(folder, name))
  expect(tarballs).toHaveLength(3)
  // The oldest Node that is supported, whichever one this machine has.
  await succeed(['npm', 'install', 'node@20'], { cwd: folder, env })
  node20 = join(folder, 'node_modules/node/bin/node')
  env.PATH = [join(node20, '..'), ...usersPath].join(delimiter)
  cwd = folderWith(FILES)
  await succeed(['npm', 'install', ...tarballs], { cwd, env })
})

const tarballOf = (name) => tarballs.find((path) => basename(path).startsWith(`specmock-${name}-`))

async function packedManifest(name) {
  return JSON.parse(await succeed(['tar', '-xzOf', tarballOf(name), 'package/package.json']))
}

async function expectInterception(name, folder) {
  for (const args of [
    ['-e', script(`require('${name}')`)],
    ['--input-type=module', '-e', script(`await import('${name}')`)],
  ]) {
    expect(await succeed([node20, ...args], { cwd: folder, env })).toBe('20 hello\n')
  }
}

describe('the three tarballs', () => {
  test('intercept a request on Node 20, required or imported', () =>
    expectInterception('@specmock/node', cwd))

  test('hold no tests', async () => {
    for (const tarball of tarballs) {
      const files = (await succeed(['tar', '-tzf', tarball])).split('\n')
      expect(files).toContain('package/dist/index.js')
      expect(files.filter((file) => /\.test\.|\/(test|src)\//.test(file))).toEqual([])
    }
  })

  // They share @specmock/core/internal, which may change in any release.
  test.each([
    ['msw', ['@specmock/core']],
    ['node', ['@specmock/core', '@specmock/msw']],
  ])('@specmock/%s requires the exact version of the others', async (name, others) => {
    const { version, dependencies } = await packedManifest(name)
    const required = Object.entries(dependencies).filter(([each]) => each.startsWith('@specmock/'))
    expect(required).toEqual(others.map((other) => [other, version]))
  })

  test('are clean to publint and attw', async () => {
    for (const tarball of tarballs) {
      expect(
        await succeed([join(REPOSITORY, 'node_modules/.bin/publint'), '--strict', tarball]),
      ).toContain('All good')
      // Vitest is ESM only, and the other two are not modules of ours to import.
      await succeed([
        join(REPOSITORY, 'node_modules/.bin/attw'),
        tarball,
        '--profile',
        'node16',
        '--exclude-entrypoints',
        'vitest',
        'client',
        'jest-preset',
      ])
    }
    await succeed([
      join(REPOSITORY, 'node_modules/.bin/attw'),
      tarballOf('node'),
      '--profile',
      'esm-only',
      '--entrypoints',
      'vitest',
    ])
  })

  test('say what specmock types needs', async () => {
    expect(
      await run([node20, 'node_modules/.bin/specmock', 'types', 'api.yaml'], { cwd, env }),
    ).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('npm install --save-dev openapi-typescript'),
    })
  })

  describeScenarios(commandTransport(() => [node20, join(cwd, 'node_modules/.bin/specmock')]))

  test('run the Jest example on Node 20, with MSW 2', async () => {
    for (const path of ['jest.config.js', 'node.test.js', 'jsdom.test.js'])
      cpSync(example(`jest/${path}`), join(cwd, 'jest', path))
    cpSync(example('specs'), join(cwd, 'specs'), { recursive: true })
    await succeed(['npm', 'install', 'jest@30', 'jest-environment-jsdom@30', 'jest-fixed-jsdom'], {
      cwd,
      env,
    })
    const { code, stderr } = await run(
      [node20, '../node_modules/.bin/jest', '--runInBand', `--testTimeout=${PATIENCE}`],
      {
        cwd: join(cwd, 'jest'),
        env,
      },
    )
    expect(code).toBe(0)
    expect(stderr).toMatch(/8 passed, 8 total/)
  })
})

test('an install from git, of the last commit, intercepts a request on Node 20', async () => {
  const folder = folderWith(FILES)
  await succeed(['npm', 'install', `git+${pathToFileURL(REPOSITORY)}`], { cwd: folder, env })
  await expectInterception('specmock/node', folder)
  expect(
    await succeed([node20, 'node_modules/.bin/specmock', 'routes', 'api.yaml'], {
      cwd: folder,
      env,
    }),
  ).toContain('/hello')
  expect(
    await succeed([
      join(REPOSITORY, 'node_modules/.bin/publint'),
      '--strict',
      '--pack',
      'false',
      join(folder, 'node_modules/specmock'),
    ]),
  ).toContain('All good')
})

test(`the steps of the Dockerfile's last stage give a working server`, async () => {
  const steps = readFileSync(example('docker/Dockerfile'), 'utf8')
    .split(/^FROM .*$/m)
    .at(-1)
  const folder = folderWith({ 'specs/api.yaml': tinySpec() })
  for (const tarball of tarballs) cpSync(tarball, join(folder, 'tarballs', basename(tarball)))
  await succeed(['sh', '-c', /^RUN (.*)$/m.exec(steps)[1]], { cwd: folder, env })
  const [file, command, ...flags] = JSON.parse(/^ENTRYPOINT (.*)$/m.exec(steps)[1])
  expect(command).toBe('serve')
  expect(flags).toEqual(['--host', '0.0.0.0'])
  // On loopback here, as a test opens no port to the network.
  const server = await startServing([], folder, [join(folder, file)])
  expect(await (await fetch(`${server.url}/hello`)).json()).toBe('hello')
  expect(await server.stop()).toBe(0)
})
