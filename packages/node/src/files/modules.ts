import { SpecmockError } from '@specmock/core'
import { messageOf } from '@specmock/core/internal'
import { displayName } from './file-system.ts'

export const isModule = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path)

/** What a config or fixture file in TypeScript or JavaScript exports, read afresh each time. */
export async function importDefault(path: string): Promise<unknown> {
  const { createJiti } = await import('jiti')
  try {
    // jiti's async form would let Node cache an ES module, and --watch would never see an edit.
    const exported = createJiti(path, { moduleCache: false, fsCache: false })(path)
    return await (exported?.default ?? exported)
  } catch (error) {
    throw new SpecmockError(
      'SOURCE_UNREADABLE',
      `Cannot run it: ${messageOf(error).split('\n')[0]}`,
      { file: displayName(path) },
      { cause: error },
    )
  }
}
