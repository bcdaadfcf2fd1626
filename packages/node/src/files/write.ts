import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'

/** A reader sees the old file or the whole new one, never a part. */
export async function writeAtomically(
  file: string,
  content: string | (string | Buffer)[],
  { flush = true } = {},
): Promise<void> {
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  await mkdir(dirname(file), { recursive: true })
  try {
    await writeFile(draft, content, { flush })
    await rename(draft, file)
  } finally {
    await rm(draft, { force: true })
  }
}
