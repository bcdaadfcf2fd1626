import { cpSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { listenWith } from '../../../core/test/loopback.js'
import { commandTransport, run, startServing, succeed } from '../support/command.js'
import { example, folderWith, REPOSITORY, tinySpec } from '../support/files.js'
import { describeScenarios } from '../support/scenarios.js'
import { environmentOf, project, tarballs } from './project.js'

const env = environmentOf(20)

const FILES = {
  'package.json': { private: true },
  'api.yaml': tinySpec().replace('example: hello', `schema: { $ref: './word.yaml' }`),
  'word.yaml': 'const: hello',
}
const origin = await listenWith((_, response) => response.end('"real"'))
const script = (load) => `
  const { setupMockServer } = ${load}
  setupMockServer('api.yaml', { baseUrl: '${origin}', data: { locale: 'de' } }).then(async ({ server }) => {
    server.listen()
    console.log(process.versions.node.split('.')[0], await (await fetch('${origin}/hello')).json())
    server.close()
  })`

const node20 = join(inject('packed').bins.node, 'node')
let cwd

beforeAll(async () => {
  expect(tarballs).toHaveLength(3)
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

  test('hold a README and the licence', async () => {
    for (const tarball of tarballs) {
      const files = (await succeed(['tar', '-tzf', tarball])).split('\n')
      expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']))
    }
  })

  // They share @specmock/core/internal, which may change in any release.
  test.each([
    ['msw', ['@specmock/core']],
    ['node', ['@specmock/core', '@specmock/msw']],
  ])('@specmock/%s requires the exact version of the others', async (name, others) => {
    const { version, peerDependencies } = await packedManifest(name)
    const required = Object.entries(peerDependencies).filter(([each]) =>
      each.startsWith('@specmock/'),
    )
    expect(required).toEqual(others.map((other) => [other, version]))
  })

  test('are clean to publint and attw', async () => {
    for (const tarball of tarballs) {
      expect(
        await succeed([join(REPOSITORY, 'node_modules/.bin/publint'), '--strict', tarball]),
      ).toContain('All good')
      // That includes TypeScript's old "node" resolution. Vitest is ESM only, and the other
      // two are not modules of ours to import.
      await succeed([
        join(REPOSITORY, 'node_modules/.bin/attw'),
        tarball,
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
})

describe.each([20, 24])('on Node %i', (node) => {
  test.each(['npm install', 'pnpm add --allow-build=msw', 'yarn add'])(
    '%s gives a working mock',
    async (command) => {
      const { install, succeed } = project(
        { ...FILES, 'main.cjs': script(`require('@specmock/node')`) },
        node,
      )
      expect(await install('msw@2', command)).not.toMatch(/engine/i)
      expect(await succeed('node main.cjs')).toBe(`${node} hello\n`)
      expect(await succeed('specmock routes api.yaml')).toContain('/hello')
    },
  )
})

test.each([
  [
    'msw@3',
    'pnpm add',
    /msw 3\S+ does not run on Node 20\S+ Use Node 22.12 or later, or install msw@2/,
  ],
  ['msw@2.7', 'yarn add', /needs msw 2.11 or later/],
])('%s on Node 20 gets a plain message', async (msw, command, message) => {
  const { install, attempt } = project(
    { ...FILES, 'main.cjs': script(`require('@specmock/node')`) },
    20,
  )
  await install(msw, command)
  expect((await attempt('node main.cjs')).output).toMatch(message)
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
