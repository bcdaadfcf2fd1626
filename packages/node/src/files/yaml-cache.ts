import { createHash } from 'node:crypto'
import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
} from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { writeAtomically } from './write.ts'

/** Part of every key. Raise it whenever the same YAML would convert differently. */
const FORMAT = 'yaml-1'
const MAX_ENTRIES = 200
const DIGEST_LENGTH = 64

const digest = (content: string): string => createHash('sha256').update(content).digest('hex')

function cacheFolder(): string | undefined {
  const chosen = process.env.SPECMOCK_CACHE_DIR
  if (chosen) return chosen === 'off' ? undefined : resolve(chosen)
  return existsSync('node_modules')
    ? resolve('node_modules/.cache/specmock')
    : join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'specmock')
}

/** In small pieces, as a large file in one would raise the peak of memory. */
function digestFile(file: string, from = 0): string {
  const [hash, buffer, descriptor] = [
    createHash('sha256'),
    Buffer.allocUnsafe(2 ** 16),
    openSync(file, 'r'),
  ]
  try {
    for (let at = from, count = 1; count > 0; at += count) {
      count = readSync(descriptor, buffer, 0, buffer.length, at)
      hash.update(buffer.subarray(0, count))
    }
    return hash.digest('hex')
  } finally {
    closeSync(descriptor)
  }
}

function readEntry(file: string): string | undefined {
  try {
    const entry = readFileSync(file, 'utf8')
    return entry.startsWith(digestFile(file, DIGEST_LENGTH))
      ? entry.slice(DIGEST_LENGTH)
      : undefined
  } catch {
    return undefined
  }
}

/** The JSON form of a YAML file in UTF-8, without holding the YAML in memory. */
export function readCached(path: string): string | undefined {
  const folder = cacheFolder()
  return folder && readEntry(join(folder, `${FORMAT}-${digestFile(path)}`))
}

function prune(folder: string): void {
  const names = readdirSync(folder).filter((name) => /^yaml-\d+-[\da-f]{64}/.test(name))
  if (names.length <= MAX_ENTRIES) return
  const entries = names.map((name) => ({
    file: join(folder, name),
    time: statSync(join(folder, name)).mtimeMs,
  }))
  for (const { file } of entries.sort((a, b) => b.time - a.time).slice(MAX_ENTRIES / 2))
    rmSync(file, { force: true })
}

/** Parsing YAML takes many times as long as parsing JSON, and every test file would pay for it. */
export async function cacheYaml(text: string, convert: () => Promise<string>): Promise<string> {
  const folder = cacheFolder()
  if (!folder) return convert()
  const file = join(folder, `${FORMAT}-${digest(text)}`)
  const known = readEntry(file)
  if (known !== undefined) return known
  // In ASCII, it takes one byte a character in memory.
  const json = (await convert()).replace(
    /[\x80-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  try {
    await writeAtomically(file, digest(json) + json)
    prune(folder)
  } catch {
    // A folder that is read-only or full only makes the next run slower.
  }
  return json
}
