import { contractChecks } from '../contract/lazy.ts'
import { closeLastEvent, isFramed, isStreamType, toEvent } from '../http/events.ts'
import { kindOf } from '../http/media-type.ts'
import { tryParseJson } from '../json/text.ts'
import { asArray, asObject, asString, isPlain } from '../json/values.ts'
import { examplesOf, isGuess } from '../spec/examples.ts'
import type { BodyOptions, ResponseBody } from './body.ts'
import { isSuccess } from './body.ts'
import type { Format } from './format.ts'
import { generatedBody } from './generated-body.ts'
import { listBodies, mayHoldList } from './lazy.ts'

/** JSON examples are often written as a string of JSON. */
function parseExample(written: unknown, { mediaType, shape }: Format): unknown {
  if (typeof written !== 'string') return written
  const kind = kindOf(mediaType)
  if (kind === 'events') return isFramed(written) ? closeLastEvent(written) : toEvent(written)
  const isEncoded = kind === 'json' && shape.type !== 'string' && /^\s*[{[]/.test(written)
  return isEncoded ? (tryParseJson(written) ?? written) : written
}

/** A string schema whose example is a whole stream, and not one item of it. */
function streamExampleOf({ mediaType, shape }: Format): string | undefined {
  if (!isStreamType(mediaType)) return undefined
  const item = shape.item()
  const example = asString(item.get('example') ?? asArray(item.get('examples'))[0])
  if (example === undefined) return undefined
  const isWhole = kindOf(mediaType) === 'events' ? isFramed(example) : /^\s*[{[]/.test(example)
  return isWhole ? example : undefined
}

/** The first example, unless the options ask for data that an example cannot give. */
async function defaultExample({ node, format, dataConfig }: BodyOptions): Promise<unknown> {
  const { mediaType, media, shape } = format
  const { examples: useExamples = true, size = 'typical' } = dataConfig.options
  if (!media || !useExamples || (size !== 'typical' && shape.parts.length > 0)) return undefined
  for (const [name, value] of examplesOf(node.spec, media)) {
    if (isGuess(node.spec, media, name) && !(await contractChecks.load()).isValid(shape, value))
      continue
    // Under an image or PDF type, text is a placeholder such as "(binary data)".
    const isPlaceholder =
      typeof value === 'string' &&
      kindOf(mediaType) === 'binary' &&
      /^image\/(?!svg)|pdf$|zip$/.test(mediaType)
    return isPlaceholder ? undefined : value
  }
  return streamExampleOf(format)
}

/** The body that the spec gives: the named example, else the first one, else generated data. */
export async function specBody(
  exampleName: string | undefined,
  options: BodyOptions,
): Promise<ResponseBody> {
  const { node, format, target, dataConfig } = options
  const { mediaType, media, shape } = format
  const named =
    exampleName === undefined || !media ? undefined : examplesOf(node.spec, media).get(exampleName)
  const written = named === undefined ? await defaultExample(options) : named
  if (written === undefined) return generatedBody(options)
  const value = parseExample(written, format)
  const body: ResponseBody = { value, mediaType, bodyFrom: 'example', isVerbatim: true }
  const isData = isPlain(value) || Array.isArray(value)
  if (!isData || !isSuccess(target) || !mayHoldList(node, Object.keys(asObject(value)))) return body

  const lists = await listBodies.load()
  const needsLength = named === undefined && dataConfig.options.totalItems !== undefined
  if (needsLength && lists.describesList(node, shape)) return generatedBody(options)
  return { ...body, ...lists.correctExample(value, options, named !== undefined) }
}
