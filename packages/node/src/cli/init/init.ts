import { mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { SpecmockError } from '@specmock/core'
import { pathOf } from '../../files/find-files.ts'
import { loadSpecs } from '../../files/load-specs.ts'
import { print } from '../output.ts'
import { angular, next, server, storybook, vite, webpack } from './apps.ts'
import { findWithAnyExtension, type Plan, readProject } from './project.ts'
import { jest, mocha, nodeTest, playwright, vitest, vitestBrowser } from './test-runners.ts'

const APPS = [vite, webpack, angular, next, storybook]
const TEST_RUNNERS = [vitest, vitestBrowser, jest, playwright, mocha, nodeTest]

const indent = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '    ')

/** Writes a file unless it exists, with any extension. Returns what to tell the user. */
function writeIfNew(path: string, text: string): string {
  const existing = findWithAnyExtension(path.replace(/\.\w+$/, ''))
  if (existing) return `  Kept ${existing}, which exists. It would have been:\n${indent(text)}`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { flag: 'wx' })
  return `  Wrote ${path}:\n${indent(text)}`
}

function carryOut({ tool, files, steps }: Plan): void {
  print(`For ${tool}`)
  for (const [path, text] of Object.entries(files)) print(`${writeIfNew(path, text)}\n`)
  for (const step of steps) print(`  To do: ${step.replaceAll('\n', '\n  ')}\n`)
}

export async function init(spec: string): Promise<void> {
  const project = await readProject(spec)
  // A spec that does not load is reported before anything is written.
  await loadSpecs(spec)
  const path = pathOf(spec)
  if (path !== undefined && !statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new SpecmockError('INVALID_OPTION', 'Name one file or URL, not a folder or a glob.', {
      file: spec,
    })
  }
  // All plans are made first, so that none takes another's new file for the user's own.
  const plans = [...APPS, ...TEST_RUNNERS].flatMap((planFor) => planFor(project) ?? [])
  if (plans.length === 0) plans.push(server(project))
  for (const plan of plans) carryOut(plan)
}
