import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Source, SpecmockError } from '@specmock/core'
import { asObject, type ParsedSource, type Reader, readSource } from '@specmock/core/internal'

const baseName = (path: string): string => path.replace(/[?#].*/, '').replace(/.*[/\\]/, '')

/** An overlay applies to the spec that its `extends` names, or to all where it has none. */
function appliesTo({ value, url }: ParsedSource, specName: string, isOneOfMany: boolean): boolean {
  const target = asObject(value).extends
  if (typeof target !== 'string' || baseName(target) === baseName(specName)) return true
  if (!isOneOfMany) return false
  // The other specs are not known here. The overlay is for one of them only if that file exists.
  if (url?.protocol !== 'file:') return true
  return !existsSync(resolve(dirname(fileURLToPath(url.href)), target))
}

/** For each spec, the overlays that apply to it. A single spec gets them all. */
export async function assignOverlays(
  specNames: string[],
  overlays: Source[],
  reader: Reader,
  isOneOfMany: boolean,
): Promise<Source[][]> {
  if (specNames.length === 1 && !isOneOfMany) return [overlays]
  const specs = specNames.map((name) => ({ name, overlays: [] as Source[] }))
  for (const source of overlays) {
    const overlay = await readSource(source, 'overlay', reader)
    const extended = specs.filter(({ name }) => appliesTo(overlay, name, isOneOfMany))
    if (extended.length === 0 && specs.length > 1) {
      const target = asObject(overlay.value).extends
      const cause = `It extends "${target}", which is none of ${specNames.join(', ')}.`
      throw new SpecmockError('INVALID_OVERLAY', `${cause} Name one of those.`, {
        file: overlay.name,
      })
    }
    for (const spec of extended) spec.overlays.push(source)
  }
  return specs.map((spec) => spec.overlays)
}
