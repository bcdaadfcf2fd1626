import { asObject } from '@specmock/core/internal'
import {
  extensionOf,
  findWithAnyExtension,
  moduleExtensionOf,
  type Plan,
  type Project,
  quote,
  specUrl,
} from './project.ts'

const setupFile = (project: Project, entry: string, spec: string): string =>
  `import { useMockApi } from ${project.specifier(entry)}

export const api = useMockApi(${spec})
`

export function vitest(project: Project): Plan | undefined {
  if (!project.uses(/^vitest$/)) return undefined
  const file = `${project.mocks}/vitest.${extensionOf(project)}`
  const files = { [file]: setupFile(project, 'node/vitest', specUrl(project, project.mocks)) }
  const setting = `test: { setupFiles: ['./${file}'] }`
  const config = findWithAnyExtension('vitest.config') ?? findWithAnyExtension('vite.config')
  if (config) return { tool: 'Vitest', files, steps: [`In ${config}, add ${setting}`] }
  files[`vitest.config.${moduleExtensionOf(project)}`] = `export default { ${setting} }\n`
  return { tool: 'Vitest', files, steps: [] }
}

export function vitestBrowser(project: Project): Plan | undefined {
  if (!project.uses(/^@vitest\/browser/)) return undefined
  const file = `${project.mocks}/vitest-browser.${extensionOf(project)}`
  return {
    tool: "Vitest's browser mode",
    files: { [file]: setupFile(project, 'msw/vitest', specUrl(project, project.mocks)) },
    steps: [`Where the config enables the browser, use setupFiles: ['./${file}'] instead`],
  }
}

export function jest(project: Project): Plan | undefined {
  if (!project.uses(/^jest$/)) return undefined
  const spec = quote(project.specFrom('.'))
  // Without Babel or ts-jest, Jest runs only CommonJS.
  const file = `${project.mocks}/jest.${project.isTypeScript ? 'ts' : 'cjs'}`
  const commonJs = `const { useMockApi } = require(${project.specifier('node/jest')})

exports.api = useMockApi(${spec})
`
  const files = { [file]: project.isTypeScript ? setupFile(project, 'node/jest', spec) : commonJs }
  const steps: string[] = []
  const settings = [
    `preset: ${project.specifier('node')}`,
    `setupFilesAfterEnv: ['<rootDir>/${file}']`,
  ]
  if (project.uses(/^ts-jest$/)) settings.push(String.raw`transform: { '\\.tsx?$': 'ts-jest' }`)
  if (project.uses(/^jest-(environment|fixed)-jsdom$/)) {
    settings.push(`testEnvironment: 'jest-fixed-jsdom'`)
    if (!project.uses(/^jest-fixed-jsdom$/)) steps.push('Install jest-fixed-jsdom')
  }
  const lines = settings.map((setting) => `\n  ${setting},`).join('')
  const config = project.manifest.jest ? 'package.json' : findWithAnyExtension('jest.config')
  if (config) steps.push(`In ${config}, set:${lines}`)
  else files['jest.config.cjs'] = `module.exports = {${lines}\n}\n`
  return { tool: 'Jest', files, steps }
}

export function playwright(project: Project): Plan | undefined {
  if (!project.uses(/^@playwright\/test$/)) return undefined
  const { isTypeScript, specifier } = project
  const file = `${project.mocks}/playwright.${extensionOf(project)}`
  const typeImport = isTypeScript ? `import type { MockApi } from ${specifier('core')}\n` : ''
  const text = `import { expect as baseExpect, test as baseTest } from '@playwright/test'
${typeImport}import { mockApiFixture, toHaveBeenRequested } from ${specifier('node/playwright')}

export const test = baseTest.extend${isTypeScript ? '<{ api: MockApi }>' : ''}({
  api: mockApiFixture(${quote(project.specFrom('.'))}),
})
export const expect = baseExpect.extend({ toHaveBeenRequested })
`
  return {
    tool: 'Playwright',
    files: { [file]: text },
    steps: [`In your tests, import test and expect from ${file}`],
  }
}

const serverModule = (project: Project, hooks: string, imports = ''): string =>
  `${imports}import { setupMockServer } from ${project.specifier('node')}

export const { api, server } = await setupMockServer(${specUrl(project, project.mocks)})
server.listen()
${hooks}
`

export function mocha(project: Project): Plan | undefined {
  if (!project.uses(/^mocha$/)) return undefined
  const file = `${project.mocks}/mocha.mjs`
  const hooks =
    'export const mochaHooks = { afterEach: () => api.reset(), afterAll: () => server.close() }'
  return {
    tool: 'Mocha',
    files: { [file]: serverModule(project, hooks) },
    steps: [`Run mocha with --require ./${file}`],
  }
}

export function nodeTest(project: Project): Plan | undefined {
  const scripts = Object.values(asObject(project.manifest.scripts))
  if (!scripts.some((script) => /\b(node|tsx) (.* )?--test\b/.test(String(script))))
    return undefined
  const file = `${project.mocks}/node-test.mjs`
  const hooks = 'afterEach(() => api.reset())\nafter(() => server.close())'
  return {
    tool: 'node:test',
    files: {
      [file]: serverModule(project, hooks, `import { after, afterEach } from 'node:test'\n`),
    },
    steps: [`In your tests, import api from ${file}`],
  }
}
