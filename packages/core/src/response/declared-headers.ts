import { contractChecks } from '../contract/lazy.ts'
import type { DataTarget } from '../data/engine.ts'
import { hash } from '../data/random.ts'
import { isHeaderName, safeHeaderValue, TRANSPORT_HEADERS } from '../http/headers.ts'
import { toText } from '../json/text.ts'
import { asList, isPlain } from '../json/values.ts'
import { type Serialisation, serialisationOf } from '../request/styles.ts'
import { examplesOf } from '../spec/examples.ts'
import type { OperationNode } from '../spec/operation.ts'
import { children, type Located } from '../spec/refs.ts'
import type { DataConfig } from './data-config.ts'
import { generatorFor } from './data-config.ts'

/** Headers with a syntax of their own, which a schema of `type: string` does not give. */
const CONVENTIONS: Record<string, (seed: number) => string> = {
  'set-cookie': (seed) => `session=${seed.toString(16)}; Path=/`,
  location: (seed) => `https://example.com/${seed % 1000}`,
  link: () => '<https://example.com/>; rel="self"',
  'cache-control': () => 'no-cache',
  'content-disposition': () => 'attachment; filename="download"',
  'content-language': () => 'en',
  'access-control-allow-origin': () => '*',
  'www-authenticate': () => 'Bearer realm="specmock"',
  'retry-after': () => '30',
  'last-modified': () => 'Mon, 01 Dec 2025 09:30:00 GMT',
  vary: () => 'Accept',
}

function write(name: string, value: unknown, { explode, isJson }: Serialisation): string[] {
  if (isJson) return [toText(value)]
  if (name === 'set-cookie') return asList(value).map(toText)
  const parts = isPlain(value)
    ? Object.entries(value).map(([key, item]) => `${key}${explode ? '=' : ','}${toText(item)}`)
    : asList(value).map(toText)
  return [parts.join(',')]
}

/** What needs no generator, so that a spec with examples for everything never loads one. */
async function writtenValue(
  node: OperationNode,
  name: string,
  header: Located,
  { shape }: Serialisation,
  seed: number,
  dataConfig: DataConfig,
): Promise<unknown> {
  const useExamples = dataConfig.options.examples !== false
  const examples = useExamples ? [...examplesOf(node.spec, header).values()] : []
  if (examples.length > 0) return name === 'set-cookie' ? examples.flat() : examples[0]
  if (shape.get('x-faker') !== undefined) return undefined
  const samples = useExamples
    ? [shape.get('example'), ...asList(shape.get('examples')), shape.get('default')]
    : []
  const conventional = Object.hasOwn(CONVENTIONS, name) ? CONVENTIONS[name]?.(seed) : undefined
  const { isValid } = await contractChecks.load()
  return [...samples, conventional, conventional && [conventional]].find(
    (value) => value !== undefined && isValid(shape, value),
  )
}

export async function declaredHeaders(
  node: OperationNode,
  response: Located | undefined,
  target: DataTarget,
  dataConfig: DataConfig,
): Promise<[string, string][]> {
  const headers: [string, string][] = []
  for (const [written, header] of response ? children(node.spec, response, 'headers') : []) {
    const name = written.toLowerCase()
    if (!isHeaderName(name) || name === 'content-type' || TRANSPORT_HEADERS.test(name)) continue
    const serialisation = serialisationOf(node.spec, name, 'header', header.value)
    const seed = hash(target.seed, `header ${name}`)
    const shape =
      serialisation.shape.type === 'any'
        ? serialisation.shape.with([{ type: 'string' }])
        : serialisation.shape
    const value =
      (await writtenValue(node, name, header, serialisation, seed, dataConfig)) ??
      (await generatorFor(dataConfig)).generate(shape, { seed, name: written })
    for (const text of write(name, value, serialisation))
      headers.push([name, safeHeaderValue(text)])
  }
  return headers
}
