import { isStreamType } from '../http/events.ts'
import { essenceOf, kindOf } from '../http/media-type.ts'
import { whenLoaded } from '../runtime/lazy.ts'
import { mainBranch } from '../schema/branches.ts'
import { type Shape, shapeOf } from '../schema/shape.ts'
import type { BodyOptions, ResponseBody } from './body.ts'
import { isSuccess } from './body.ts'
import { loadGenerator } from './data-config.ts'
import type { Format } from './format.ts'
import { isFile } from './format.ts'
import { listBodies, mayHoldList } from './lazy.ts'
import { readSentBody } from './sent-body.ts'

/** Keywords that say what a value is without giving its type. */
const VALUE_KEYWORDS = ['const', 'enum', 'oneOf', 'anyOf', 'example', 'examples', 'x-faker']
const TEXT = { type: 'string' }
const TABLE = {
  type: 'array',
  items: { properties: { id: { type: 'integer' }, name: TEXT, createdAt: TEXT } },
}

const isStructured = ({ type }: Shape): boolean => type === 'object' || type === 'array'

/** The declared shape, or a stand-in where that only says "a file" or nothing at all. */
function shapeToGenerate({ mediaType, shape }: Format): Shape {
  const kind = kindOf(mediaType)
  const isCsv =
    essenceOf(mediaType).endsWith('csv') &&
    !isStructured(shape) &&
    shape.get('example') === undefined
  if (isCsv || (kind === 'lines' && isFile(shape.item()))) return shapeOf(shape.spec, TABLE)
  const saysNothing =
    shape.type === 'any' && VALUE_KEYWORDS.every((keyword) => shape.get(keyword) === undefined)
  return kind === 'text' && (isFile(shape) || saysNothing) ? shapeOf(shape.spec, TEXT) : shape
}

function isVerbatim(value: unknown, mediaType: string): boolean {
  if (typeof value !== 'string') return false
  return /xml|html/.test(mediaType)
    ? value.trimStart().startsWith('<')
    : kindOf(mediaType) !== 'events'
}

export async function generatedBody(options: BodyOptions): Promise<ResponseBody> {
  const { node, request, format, target, dataConfig } = options
  const { mediaType } = format
  const generator = await loadGenerator(dataConfig)
  const bodyFrom = 'generated'
  if (
    kindOf(mediaType) === 'binary' &&
    (!isStructured(format.shape) || /^image\/|pdf$|zip$/.test(mediaType))
  ) {
    const file = generator.file(essenceOf(mediaType), target.seed)
    return { value: file.bytes, mediaType: file.mediaType, bodyFrom, isVerbatim: true }
  }
  const shape = shapeToGenerate(format)
  if (isSuccess(target) && mayHoldList(node, mainBranch(shape).propertyNames)) {
    const { generateList } = await listBodies.load()
    const list = await whenLoaded(() => generateList(shape, generator, options))
    if (list) return { ...list, mediaType, bodyFrom, isVerbatim: false }
  }
  // The events of a stream are not the thing that was sent.
  const sent = isSuccess(target) && !isStreamType(mediaType) ? readSentBody(request) : undefined
  const value = await whenLoaded(() => {
    const generated = generator.generate(shape, target)
    return sent ? generator.echo(generated, shape, sent, target) : generated
  })
  return { value, mediaType, bodyFrom, isVerbatim: isVerbatim(value, mediaType) }
}
