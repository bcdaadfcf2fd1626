import type { Rolldown } from 'tsdown'

/** Whether a module is imported by one that matches, directly or through others, but not lazily. */
function isImportedBy(root: RegExp, id: string, context: Rolldown.ChunkingContext): boolean {
  const importers = new Set([id])
  for (const each of importers) {
    if (root.test(each)) return true
    for (const importer of context.getModuleInfo(each)?.importers ?? []) importers.add(importer)
  }
  return false
}

const START = /core.src.(api.mock-api|load.load|fixtures.entry)\.ts$/
const ANSWER = /core.src.(api.pipeline.answering|request.decoders)\.ts$/
const OPTIONS = /core.src.api.setup.option-readers\.ts$/

/** The modules that each of the roots imports. */
const chunkFor = (
  name: string,
  roots: RegExp[],
  priority: number,
): Rolldown.CodeSplittingGroup => ({
  name: (id, context) => (roots.every((root) => isImportedBy(root, id, context)) ? name : null),
  priority,
})

/** What loads together is one file, as many small ones load more slowly and compress worse. */
export const ESM_CHUNKS = [
  chunkFor('start', [START], 3),
  chunkFor('shapes', [ANSWER, OPTIONS], 2),
  chunkFor('answer', [ANSWER], 1),
  chunkFor('options', [OPTIONS], 1),
  // esbuild loads all that an entry point's own file imports, but skips an unused file.
  { name: 'create', test: /core.src.api.create\.ts$/ },
  { name: 'hoist', test: /core.src.(schema.hoist|load.schema-name)\.ts$/ },
  { name: 'files', test: /node.src.files.(load-mock|load-specs|file-system|find-files)\.ts$/ },
]

/** Core's own code apart from the entry points, and from what wraps a large library. */
const CORE = /core.src.(api.(?!create)[\w/\\-]+|load.load|.+\W(decoders|engine|list-body))\.ts$/

/** After `jest.resetModules()`, a file that loaded later would work on a second copy of core. */
export const CJS_CHUNKS = [chunkFor('core', [CORE], 0)]
