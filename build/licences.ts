import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

const PACKAGE_FOLDER = /^\/.*\/node_modules\/(@[^/]+\/)?[^/]+/

/** The notice for an installed package. Throws where its licence has no text. */
export function writeNotice(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const own = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => join(folder, file))
  // Some packages are published without the licence file of their repository.
  const copy = `licences/${name.replace('@', '').replace('/', '-')}.txt`
  const files = [...own, join(import.meta.dirname, copy)].filter(existsSync)
  const text = files.map((file) => readFileSync(file, 'utf8').trim()).join('\n\n')
  if (text.trim() === '') {
    const remedy = `Copy it from the package's repository to build/${copy}.`
    throw new Error(`${name} ${version} is bundled, but has no licence text. ${remedy}`)
  }
  return `# ${name} ${version}\n\n${text}\n`
}

/** Writes the licences of the dependencies that are bundled. The CJS build has them all. */
export const licences: Rolldown.Plugin = {
  name: 'licences',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((output) =>
      output.type === 'chunk' && output.fileName.endsWith('.cjs') ? output.moduleIds : [],
    )
    const folders = new Set(ids.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []))
    if (folders.size === 0) return
    this.emitFile({
      type: 'asset',
      fileName: 'THIRD-PARTY-LICENSES.txt',
      source: [...folders].map(writeNotice).sort().join('\n'),
    })
  },
}
