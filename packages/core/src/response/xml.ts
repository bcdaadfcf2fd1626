import { toText } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { asObject, asString, isPlain } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]|[^\P{Cc}\t\n\r]/gu, (char) => ENTITIES[char] ?? '')

const toName = (name: string): string =>
  name.replace(/[^\p{L}\p{N}_.-]/gu, '_').replace(/^(?![\p{L}_])/u, '_')

/** `nodeType` is from OpenAPI 3.2. Earlier versions have the flags `attribute` and `wrapped`. */
function nodeTypeOf(xml: JsonObject): string | undefined {
  if (typeof xml.nodeType === 'string') return xml.nodeType
  if (xml.attribute === true) return 'attribute'
  return xml.wrapped === true ? 'element' : undefined
}

/** Reads a schema's XML Object. */
function nodeOf(shape: Shape, defaultName: string) {
  const xml = asObject(shape.get('xml'))
  const prefix = asString(xml.prefix)
  const namespace = asString(xml.namespace)
  const qualifier = prefix && namespace ? `${toName(prefix)}:` : ''
  const attribute = prefix ? `xmlns:${toName(prefix)}` : 'xmlns'
  return {
    name: qualifier + toName(asString(xml.name) ?? defaultName),
    xmlns: namespace ? ` ${attribute}="${escapeXml(namespace)}"` : '',
    type: nodeTypeOf(xml),
  }
}

function writeList(items: unknown[], shape: Shape, defaultName: string, isRoot: boolean): string {
  const { name, xmlns, type } = nodeOf(shape, defaultName)
  const isWrapped = isRoot || type === 'element'
  function itemName(index: number): string {
    if (isRoot) return shape.item(index).name ?? 'item'
    return isWrapped ? name.replace(/.*:/, '') : defaultName
  }
  const content = items.map((item, index) => element(item, shape.item(index), itemName(index)))
  return isWrapped ? `<${name}${xmlns}>${content.join('')}</${name}>` : content.join('')
}

function element(value: unknown, shape: Shape, defaultName: string, isRoot = false): string {
  if (Array.isArray(value)) return writeList(value, shape, defaultName, isRoot)
  const { name, xmlns } = nodeOf(shape, defaultName)
  if (value === null) return `<${name}${xmlns}/>`
  if (!isPlain(value)) return `<${name}${xmlns}>${escapeXml(toText(value))}</${name}>`
  // A set, as several attributes may declare the same namespace.
  const attributes = new Set([xmlns])
  let content = ''
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue
    const property = (shape.alternatives().find((each) => each.declares(key)) ?? shape).property(
      key,
    )
    const node = nodeOf(property, key)
    if (node.type === 'attribute') {
      if (node.name.includes(':')) attributes.add(node.xmlns)
      attributes.add(` ${node.name}="${escapeXml(toText(item))}"`)
    } else if (node.type === 'text' || node.type === 'cdata') {
      content += escapeXml(toText(item))
    } else {
      content += element(item, property, key)
    }
  }
  return `<${name}${[...attributes].join('')}>${content}</${name}>`
}

export const toXml = (value: unknown, shape: Shape): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${element(value, shape, shape.name ?? 'root', true)}`
