import { closeLastEvent, isFramed, isStreamType, toEvent } from '../http/events.ts'
import { kindOf } from '../http/media-type.ts'
import { tryParseJson } from '../json/text.ts'
import { asArray, asObject, asString, isPlain } from '../json/values.ts'
import { isValid } from '../schema/validate.ts'
import { examplesOf, formsOfExample, isGuess } from '../spec/examples.ts'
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

/** A schema whose example is the whole body as text: a stream, or the XML of an object. */
function findTextExample({ mediaType, shape }: Format): string | undefined {
  if (kindOf(mediaType) === 'xml' && shape.type !== 'string') {
    const example = asString(shape.get('example') ?? asArray(shape.get('examples'))[0])
    return example?.trimStart().startsWith('<') ? example : undefined
  }
  if (!isStreamType(mediaType)) return undefined
  const item = shape.item()
  const example = asString(item.get('example') ?? asArray(item.get('examples'))[0])
  if (example === undefined) return undefined
  const isWhole = kindOf(mediaType) === 'events' ? isFramed(example) : /^\s*[{[]/.test(example)
  return isWhole ? example : undefined
}

interface Example {
  value: unknown
  /** Absent for a schema's example. */
  name?: string
}

/** The first example, unless the options ask for data that an example cannot give. */
function defaultExample({ node, format, dataConfig }: BodyOptions): Example | undefined {
  const { mediaType, media, shape } = format
  const { examples: useExamples = true, size = 'typical' } = dataConfig.options
  if (!media || !useExamples || (size !== 'typical' && shape.parts.length > 0)) return undefined
  for (const [name, value] of examplesOf(node.spec, media)) {
    if (isGuess(node.spec, media, name) && !isValid(shape, value)) continue
    // Under an image or PDF type, text is a placeholder such as "(binary data)".
    const isPlaceholder =
      typeof value === 'string' &&
      kindOf(mediaType) === 'binary' &&
      /^image\/(?!svg)|pdf$|zip$/.test(mediaType)
    return isPlaceholder ? undefined : { name, value }
  }
  const value = findTextExample(format)
  return value === undefined ? undefined : { value }
}

function exampleBody({ name, value }: Example, { node, format }: BodyOptions): ResponseBody {
  const { mediaType, media } = format
  const kind = kindOf(mediaType)
  const body = { mediaType, bodyFrom: 'example', isVerbatim: true } as const
  const { serialised, isData } =
    media && name
      ? formsOfExample(node.spec, media, name)
      : { serialised: undefined, isData: false }
  if (kind === 'json' && value === serialised && !isData) {
    const parsed = tryParseJson(String(serialised))
    return parsed === undefined ? { ...body, value, serialised } : { ...body, value: parsed }
  }
  if (!isData) return { ...body, value: parseExample(value, format) }
  if (kind === 'json') return { ...body, value }
  // A multipart example has a boundary of its own, which the header would not name.
  const written = kind === 'multipart' ? undefined : serialised
  const closed = written && kind === 'events' ? closeLastEvent(written) : written
  return { ...body, value, serialised: closed, isVerbatim: kind === 'text' || kind === 'binary' }
}

/** The body that the spec gives: the named example, else the first one, else generated data. */
export async function specBody(
  exampleName: string | undefined,
  options: BodyOptions,
): Promise<ResponseBody> {
  const { node, format, target, dataConfig } = options
  const { media, shape } = format
  const named =
    exampleName === undefined || !media ? undefined : examplesOf(node.spec, media).get(exampleName)
  const example =
    named === undefined ? defaultExample(options) : { name: exampleName, value: named }
  if (!example) return generatedBody(options)
  const body = exampleBody(example, options)
  const { value } = body
  const isData = isPlain(value) || Array.isArray(value)
  if (!isData || !isSuccess(target) || !mayHoldList(node, Object.keys(asObject(value)))) return body

  const lists = await listBodies.load()
  const needsLength = named === undefined && dataConfig.options.totalItems !== undefined
  if (needsLength && lists.describesList(node, shape)) return generatedBody(options)
  return { ...body, ...lists.correctExample(value, options, named !== undefined) }
}
