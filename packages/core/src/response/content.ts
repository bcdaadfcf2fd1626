import { contractChecks } from '../contract/lazy.ts'
import type { DataTarget } from '../data/engine.ts'
import { essenceOf, findMediaType, kindOf } from '../http/media-type.ts'
import { negotiate } from '../http/negotiate.ts'
import { tryParseJson } from '../json/text.ts'
import { remember } from '../json/values.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import { examplesOf, isGuess } from '../spec/examples.ts'
import type { Located } from '../spec/refs.ts'
import type { Spec } from '../spec/spec.ts'
import type { DataConfig } from './data-config.ts'
import { generatorFor } from './data-config.ts'

/** The media type that an answer takes, and what the spec says of it. */
export interface Format {
  mediaType: string
  media: Located | undefined
  shape: Shape
}

const isFile = (shape: Shape): boolean =>
  shape.get('format') === 'binary' ||
  shape.get('type') === 'file' ||
  shape.get('contentMediaType') !== undefined

/** A range such as `image/*` is no label. */
function concrete(type: string, shape: Shape): string {
  if (!type.includes('*') && /^[\w.+-]+\/[\w.+-]+(\s*;[ -~]*)?$/.test(type)) return type
  const major = { image: 'image/png', text: 'text/plain', multipart: 'multipart/form-data' }[
    essenceOf(type).replace(/\/.*/, '') as 'text'
  ]
  if (typeof major === 'string') return major
  return type.endsWith('xml')
    ? 'application/xml'
    : isFile(shape) || /^(audio|video)/.test(type)
      ? 'application/octet-stream'
      : 'application/json'
}

const streams = new WeakMap<object, object>()

function formatOf(
  spec: Spec,
  type: string,
  media: Located | undefined,
  schema = media?.value.schema,
): Format {
  const itemSchema = media?.value.itemSchema
  // A stream is a list of its items, whether the schema describes the one or the other.
  const item =
    itemSchema ??
    (/events|lines/.test(kindOf(type)) && shapeOf(spec, schema).type !== 'array'
      ? (schema ?? { type: 'string' })
      : undefined)
  const shape = shapeOf(
    spec,
    media && item ? remember(streams, media.value, () => ({ type: 'array', items: item })) : schema,
  )
  return { mediaType: concrete(type, shape), media, shape }
}

/** Undefined where the client accepts none of the declared types. */
export function chooseFormat(
  spec: Spec,
  content: Map<string, Located>,
  accept: string | null | undefined,
): Format | undefined {
  const chosen = negotiate(content.keys(), accept)
  if (!chosen) return undefined
  const media = content.get(chosen.key)
  // One type can stand twice, with and without a charset, and have its schema in only one place.
  const twin = [...content].find(
    ([type, each]) => essenceOf(type) === essenceOf(chosen.key) && each.value.schema,
  )?.[1]
  return formatOf(spec, chosen.type, media, media?.value.schema ?? twin?.value.schema)
}

/** For a type that the user has named, declared or not. */
export function namedFormat(spec: Spec, content: Map<string, Located>, mediaType: string): Format {
  const key = findMediaType(content.keys(), mediaType) ?? negotiate(content.keys(), null)?.key
  return formatOf(spec, mediaType, content.get(key ?? ''))
}

export interface SpecBody {
  value: unknown
  mediaType: string
  bodyFrom: 'example' | 'generated'
  /** Whether a string is already in the media type. */
  isVerbatim: boolean
}

function fromExample(written: unknown, { mediaType, shape }: Format): SpecBody {
  // JSON examples are often written as a string of JSON.
  const isEncoded =
    typeof written === 'string' &&
    kindOf(mediaType) === 'json' &&
    shape.type !== 'string' &&
    /^\s*[{[]/.test(written)
  return {
    value: isEncoded ? (tryParseJson(written) ?? written) : written,
    mediaType,
    bodyFrom: 'example',
    isVerbatim: true,
  }
}

async function firstExample(
  spec: Spec,
  media: Located,
  shape: Shape,
  examples: Map<string, unknown>,
): Promise<unknown> {
  for (const [name, value] of examples) {
    if (!isGuess(spec, media, name) || (await contractChecks.load()).isValid(shape, value))
      return value
  }
  return undefined
}

/** The named example; else the first one, unless the options ask for data that it cannot give; else generated data. */
export async function specBody(
  spec: Spec,
  format: Format,
  example: string | undefined,
  target: DataTarget,
  dataConfig: DataConfig,
): Promise<SpecBody> {
  const { mediaType, media, shape } = format
  const { examples: useExamples = true, size = 'typical' } = dataConfig.options
  const examples = media ? examplesOf(spec, media) : new Map<string, unknown>()
  if (example !== undefined && examples.has(example))
    return fromExample(examples.get(example), format)
  const kind = kindOf(mediaType)
  const takesExample = useExamples && (size === 'typical' || shape.parts.length === 0)
  const first = media && takesExample ? await firstExample(spec, media, shape, examples) : undefined
  // Under an image or PDF type, text is a placeholder such as "(binary data)".
  const isPlaceholder =
    kind === 'binary' && typeof first === 'string' && /^image\/(?!svg)|pdf$|zip$/.test(mediaType)
  if (first !== undefined && !isPlaceholder) return fromExample(first, format)

  const generator = await generatorFor(dataConfig)
  const isStructured =
    (shape.type === 'object' || shape.type === 'array') && !/^image\/|pdf$|zip$/.test(mediaType)
  if (kind === 'binary' && !isStructured) {
    const file = generator.file(essenceOf(mediaType), target.seed)
    return { value: file.bytes, mediaType: file.mediaType, bodyFrom: 'generated', isVerbatim: true }
  }
  const isText =
    kind === 'text' &&
    (isFile(shape) ||
      (shape.type === 'any' && !SPEAKS.some((keyword) => shape.get(keyword) !== undefined)))
  const isTable =
    /csv$/.test(essenceOf(mediaType)) && !isStructured && shape.get('example') === undefined
  const value = generator.generate(
    isTable ? shapeOf(spec, TABLE) : isText ? shapeOf(spec, TEXT) : shape,
    target,
  )
  const isVerbatim =
    typeof value === 'string' &&
    (/xml|html/.test(mediaType) ? value.trimStart().startsWith('<') : kind !== 'events')
  return { value, mediaType, bodyFrom: 'generated', isVerbatim }
}

/** Keywords that say what a value is, though not its type. */
const SPEAKS = ['const', 'enum', 'oneOf', 'anyOf', 'example', 'examples', 'x-faker']
const TEXT = { type: 'string' }
const TABLE = {
  type: 'array',
  items: { properties: { id: { type: 'integer' }, name: TEXT, createdAt: TEXT } },
}
