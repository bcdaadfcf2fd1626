import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SpecmockError } from '@specmock/core'
import { asObject, isObject, readSource } from '@specmock/core/internal'
import { createReader } from '../../files/file-system.ts'
import { pathOf } from '../../files/find-files.ts'

/** What `specmock init` knows of the project in the working directory. */
export interface Project {
  manifest: Record<string, unknown>
  /** Whether package.json lists a package whose name matches. */
  uses(name: RegExp): boolean
  isTypeScript: boolean
  /** Where the new files go. */
  mocks: string
  /** An import of ours, such as `'@specmock/node/vite'`, as this project has to write it. */
  specifier(entry: string): string
  /** The spec's URL, or its path from a folder of the project. */
  specFrom(folder: string): string
  isSpecRemote: boolean
}

/** One tool's share of the set-up. */
export interface Plan {
  tool: string
  /** Text by path. */
  files: Record<string, string>
  /** What the user has to add to files that exist, or has to run. */
  steps: string[]
}

/** A string literal. A path may hold any character. */
export function quote(text: string): string {
  const json = JSON.stringify(text)
  return /['\\]/.test(json) ? json : `'${text}'`
}

/** The file with this path and any extension, such as `vite.config.mts` for `vite.config`. */
export function findWithAnyExtension(path: string): string | undefined {
  const folder = dirname(path)
  const names = existsSync(folder) ? readdirSync(folder) : []
  const found = names.find((name) => name.replace(/\.([cm]?[jt]sx?|json)$/, '') === basename(path))
  return found && (folder === '.' ? found : `${folder}/${found}`)
}

/** The spec as an expression for a module in `folder`, in the form that bundlers follow. */
export function specUrl(project: Project, folder: string): string {
  const spec = project.specFrom(folder)
  if (project.isSpecRemote) return quote(spec)
  return `new URL(${quote(spec.replace(/[%#?]/g, encodeURIComponent))}, import.meta.url)`
}

/** A line that declares `spec`, for a module in `folder` that Vite builds. */
export function specImport(project: Project, folder: string): string {
  const spec = project.specFrom(folder)
  if (project.isSpecRemote) return `\nconst spec = ${quote(spec)}`
  return `import spec from ${quote(`${spec}?spec`)}`
}

/** The first line of a TypeScript module that has a `?spec` import. */
export const specTypes = ({ isTypeScript, specifier }: Project): string =>
  isTypeScript ? `/// <reference types=${specifier('node/client').replaceAll("'", '"')} />\n` : ''

export const extensionOf = ({ isTypeScript }: Project): string => (isTypeScript ? 'ts' : 'js')

/** For a file that has to be an ES module, whatever the package's type. */
export const moduleExtensionOf = (project: Project): string =>
  (project.manifest.type === 'module' ? '' : 'm') + extensionOf(project)

async function readManifest(): Promise<Record<string, unknown>> {
  if (!existsSync('package.json')) {
    const text = `There is no package.json in ${process.cwd()}. Run this in your project's root.`
    throw new SpecmockError('SETUP_FAILED', text)
  }
  const url = pathToFileURL('package.json')
  const { value } = await readSource(url, 'package.json', createReader({}))
  if (isObject(value)) return value
  const text = 'Expected an object. Mend the file, or run npm init.'
  throw new SpecmockError('SETUP_FAILED', text, { file: 'package.json' })
}

export async function readProject(spec: string): Promise<Project> {
  const manifest = await readManifest()
  const names = ['dependencies', 'devDependencies'].flatMap((key) =>
    Object.keys(asObject(manifest[key])),
  )
  // An install from git is one package, whose entry points have no scope.
  const scope = names.includes('specmock') && !names.includes('@specmock/node') ? '' : '@'
  const path = pathOf(spec)
  return {
    manifest,
    uses: (name) => names.some((each) => name.test(each)),
    isTypeScript: existsSync('tsconfig.json'),
    mocks: existsSync('src') ? 'src/mocks' : 'mocks',
    specifier: (entry) => quote(`${scope}specmock/${entry}`),
    isSpecRemote: path === undefined,
    specFrom(folder) {
      if (path === undefined) return spec
      const from = relative(resolve(folder), resolve(path)).replaceAll('\\', '/')
      return from.startsWith('../') ? from : `./${from}`
    },
  }
}
