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
import { writeAtomically } from '@specmock/core/internal'

/** Part of every key. Raise it whenever the same YAML would convert differently. */
const FORMAT = 'yaml-2'
const MAX_FILES = 200
const DIGEST_LENGTH = 64

const digest = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex')

function cacheFolder(): string | undefined {
  const chosen = process.env.SPECMOCK_CACHE_DIR
  if (chosen) return chosen === 'off' ? undefined : resolve(chosen)
  return existsSync('node_modules')
    ? resolve('node_modules/.cache/specmock')
    : join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'specmock')
}

/** Reads in small pieces, so that a large file does not raise the peak of memory. */
function digestFile(file: string, from = 0): string {
  const hash = createHash('sha256')
  const buffer = Buffer.allocUnsafe(2 ** 16)
  const descriptor = openSync(file, 'r')
  try {
    let position = from
    while (true) {
      const count = readSync(descriptor, buffer, 0, buffer.length, position)
      if (count === 0) return hash.digest('hex')
      hash.update(buffer.subarray(0, count))
      position += count
    }
  } finally {
    closeSync(descriptor)
  }
}

/** A cache file is a digest and then the JSON. One whose digest is wrong counts as missing. */
function readCacheFile(file: string): string | undefined {
  try {
    const text = readFileSync(file, 'utf8')
    return text.startsWith(digestFile(file, DIGEST_LENGTH)) ? text.slice(DIGEST_LENGTH) : undefined
  } catch {
    return undefined
  }
}

/** The file that `readYaml` last missed. Hashing its bytes is quicker than hashing its text. */
let lastMiss: { text: string; digest: string } | undefined

/** The JSON form of a YAML file in UTF-8, without holding the YAML in memory, or else its text. */
export function readYaml(path: string): string {
  const folder = cacheFolder()
  if (!folder) return readFileSync(path, 'utf8')
  const cached = existsSync(folder) && readCacheFile(join(folder, `${FORMAT}-${digestFile(path)}`))
  if (cached) return cached
  const bytes = readFileSync(path)
  lastMiss = { text: bytes.toString(), digest: digest(bytes) }
  return lastMiss.text
}

function prune(folder: string): void {
  const names = readdirSync(folder).filter((name) => /^yaml-\d+-[\da-f]{64}/.test(name))
  if (names.length <= MAX_FILES) return
  const files = names.map((name) => ({
    file: join(folder, name),
    time: statSync(join(folder, name)).mtimeMs,
  }))
  const newestFirst = files.sort((a, b) => b.time - a.time)
  for (const { file } of newestFirst.slice(MAX_FILES / 2)) rmSync(file, { force: true })
}

/** Parsing YAML takes many times as long as parsing JSON, and every test file would pay for it. */
export async function cacheYaml(text: string, convert: () => Promise<string>): Promise<string> {
  const folder = cacheFolder()
  if (!folder) return convert()
  const file = join(folder, `${FORMAT}-${lastMiss?.text === text ? lastMiss.digest : digest(text)}`)
  lastMiss = undefined
  const known = readCacheFile(file)
  if (known !== undefined) return known
  const json = await convert()
  try {
    const bytes = Buffer.from(json)
    // The digest shows a file that a crash has cut short, so there is no need to wait for the disk.
    writeAtomically(file, [digest(bytes), bytes], { flush: false })
    prune(folder)
  } catch {
    // A folder that is read-only or full only makes the next run slower.
  }
  return json
}
