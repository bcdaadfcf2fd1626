import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { writeAtomically } from './write.ts'

/** Part of every key. Raise it whenever the same YAML would convert differently. */
const FORMAT = 'yaml-1'
const MAX_ENTRIES = 200
const DIGEST_LENGTH = 64

const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex')

function cacheFolder(): string | undefined {
  const chosen = process.env.SPECMOCK_CACHE_DIR
  if (chosen) return chosen === 'off' ? undefined : resolve(chosen)
  return existsSync('node_modules')
    ? resolve('node_modules/.cache/specmock')
    : join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'specmock')
}

function readEntry(file: string): string | undefined {
  try {
    const bytes = readFileSync(file)
    const json = bytes.subarray(DIGEST_LENGTH)
    return bytes.toString('latin1', 0, DIGEST_LENGTH) === digest(json) ? json.toString() : undefined
  } catch {
    return undefined
  }
}

function prune(folder: string): void {
  const names = readdirSync(folder).filter((name) => /^yaml-\d+-[\da-f]{64}/.test(name))
  if (names.length <= MAX_ENTRIES) return
  const entries = names.map((name) => ({ file: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
  for (const { file } of entries.sort((a, b) => b.time - a.time).slice(MAX_ENTRIES / 2)) rmSync(file, { force: true })
}

/** Parsing YAML takes many times as long as parsing JSON, and every test file would pay for it. */
export async function cacheYaml(text: string, convert: () => Promise<string>): Promise<string> {
  const folder = cacheFolder()
  if (!folder) return convert()
  const file = join(folder, `${FORMAT}-${digest(text)}`)
  const known = readEntry(file)
  if (known !== undefined) return known
  const json = await convert()
  try {
    await writeAtomically(file, digest(json) + json)
    prune(folder)
  } catch {
    // A folder that is read-only or full only makes the next run slower.
  }
  return json
}
