import { basename, dirname } from 'node:path'
import {
  extensionOf,
  findWithAnyExtension,
  moduleExtensionOf,
  type Plan,
  type Project,
  quote,
  specImport,
  specTypes,
  specUrl,
} from './project.ts'

const workerFile = (project: Project): string => `${project.mocks}/browser.${extensionOf(project)}`
const COPY_WORKER = 'Run npx msw init public --save, or name the folder that your app serves'

/** `declaration` is the line that gives `spec`. */
const workerModule = ({ specifier }: Project, declaration: string): string =>
  `import { setupMockWorker } from ${specifier('msw/browser')}
import { mountDevtools } from ${specifier('msw/devtools')}
${declaration}

export async function startMock() {
  const { api, worker } = await setupMockWorker(spec, { stateful: true })
  mountDevtools(api)
  await worker.start()
}
`

const startIf = (condition: string): string =>
  `if (${condition}) await (await import('./mocks/browser')).startMock()`

function addVitePlugin(project: Project, plan: Plan): void {
  const importLine = `import { specmock } from ${project.specifier('node/vite')}`
  const config = findWithAnyExtension('vite.config')
  if (config) {
    plan.steps.push(`In ${config}, add specmock() to the plugins:\n  ${importLine}`)
  } else {
    const text = `${importLine}\n\nexport default { plugins: [specmock()] }\n`
    plan.files[`vite.config.${moduleExtensionOf(project)}`] = text
  }
}

const svelteKitHooks = (project: Project, start: string): Plan['files'] => ({
  [`src/hooks.client.${extensionOf(project)}`]: `export async function init() {
  ${start}
}
`,
  [`src/hooks.server.${extensionOf(project)}`]: `export async function init() {
  if (!import.meta.env.DEV) return
  const { setupMockServer } = await import(${project.specifier('node')})
  const { server } = await setupMockServer(${quote(project.specFrom('.'))}, { stateful: true })
  server.listen()
}
`,
})

export function vite(project: Project): Plan | undefined {
  if (!project.uses(/^vite$/) || project.uses(/^(next|@angular\/core)$/)) return undefined
  const text = specTypes(project) + workerModule(project, specImport(project, project.mocks))
  const plan: Plan = { tool: 'Vite', files: { [workerFile(project)]: text }, steps: [] }
  addVitePlugin(project, plan)
  const start = startIf('import.meta.env.DEV')
  if (project.uses(/^@sveltejs\/kit$/)) {
    return {
      ...plan,
      tool: 'SvelteKit',
      files: { ...plan.files, ...svelteKitHooks(project, start) },
    }
  }
  plan.steps.push(`Before the app renders, add:\n  ${start}`)
  return plan
}

export function webpack(project: Project): Plan | undefined {
  const isUsed = project.uses(/^(webpack|react-scripts|@(rspack|rsbuild)\/core)$/)
  if (!isUsed || project.uses(/^(vite|next|@angular\/core)$/)) return undefined
  const text = workerModule(project, `\nconst spec = ${specUrl(project, project.mocks)}`)
  const start = startIf(`process.env.NODE_ENV === 'development'`)
  return {
    tool: 'webpack or Rspack',
    files: { [workerFile(project)]: text },
    steps: [COPY_WORKER, `Before the app renders, add:\n  ${start}`],
  }
}

export function angular(project: Project): Plan | undefined {
  if (!project.uses(/^@angular\/core$/)) return undefined
  const spec = project.specFrom('.')
  const steps = [COPY_WORKER]
  let url = spec
  if (spec.startsWith('./public/')) {
    url = spec.slice('./public'.length)
  } else if (!project.isSpecRemote) {
    url = `/${basename(spec)}`
    const asset = JSON.stringify({ glob: basename(spec), input: dirname(spec) })
    steps.push(`In angular.json, add ${asset} to the assets`)
  }
  // Unlike isDevMode(), this is a constant in a production build, which then drops the mock.
  const start = startIf(`typeof ngDevMode === 'undefined' || ngDevMode`)
  steps.push(
    `In src/main.ts, before bootstrapApplication:\n  declare const ngDevMode: unknown\n  ${start}`,
  )
  const text = workerModule(project, `\nconst spec = ${quote(url)}`)
  return { tool: 'Angular', files: { [workerFile(project)]: text }, steps }
}

export function storybook(project: Project): Plan | undefined {
  if (!project.uses(/^storybook$/)) return undefined
  const isOnVite = project.uses(/^(vite|@storybook\/.*-vite)$/)
  const file = `.storybook/specmock.${extensionOf(project)}`
  const declaration = isOnVite
    ? specImport(project, '.storybook')
    : `\nconst spec = ${specUrl(project, '.storybook')}`
  const types = isOnVite ? specTypes(project) : ''
  const text = `${types}import { mockStories } from ${project.specifier('msw/storybook')}
${declaration}

export const beforeEach = mockStories(spec)
`
  const steps = [
    `In .storybook/preview, import beforeEach from './specmock', and add to the default export:
  beforeEach,
  parameters: { docs: { story: { inline: false, height: '400px' } } },`,
  ]
  if (!project.uses(/^msw-storybook-addon$/)) {
    steps.unshift('Install msw-storybook-addon, and add it to the addons in .storybook/main')
  }
  const plan = { tool: 'Storybook', files: { [file]: text }, steps }
  if (!isOnVite) steps.push(`${COPY_WORKER}, and list that under staticDirs`)
  else if (!vite(project)) addVitePlugin(project, plan)
  return plan
}

/** A server on a port, which any app can call. */
export function server(project: Project): Plan {
  const config = { specs: project.specFrom('.'), port: 4010, stateful: true }
  return {
    tool: 'a mock server',
    files: { 'specmock.config.json': `${JSON.stringify(config, null, 2)}\n` },
    steps: ["Run npx specmock serve --watch, and set your API's base URL to http://127.0.0.1:4010"],
  }
}

export function next(project: Project): Plan | undefined {
  return project.uses(/^next$/) ? { ...server(project), tool: 'Next.js' } : undefined
}
