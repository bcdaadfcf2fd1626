import { type MockInputs, readMockInputs } from '../files/load-mock.ts'

/** One reading of the files that a server is made from. */
export interface Version extends MockInputs {
  /** The files that count. A folder's other files do not. */
  usedFiles: Set<string>
  /** For each file that a reference names and that could not be read, the reason. */
  brokenFiles: Map<string, string>
}

/** `watched` gets every file that is read, also where the reading fails. */
export async function readVersion(
  source: Parameters<typeof readMockInputs>[0],
  options: Parameters<typeof readMockInputs>[1],
  watched: Set<string>,
): Promise<Version> {
  const usedFiles = new Set<string>()
  const brokenFiles = new Map<string, string>()
  const inputs = await readMockInputs(source, options, {
    onFile(path) {
      watched.add(path)
      usedFiles.add(path)
    },
    onOtherFile: (path) => usedFiles.delete(path),
    onBrokenFile: (href, message) => brokenFiles.set(href, message),
  })
  return { ...inputs, usedFiles, brokenFiles }
}
