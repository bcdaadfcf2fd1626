import { toText } from '../json/text.ts'
import { asObject, asString, isPlain } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]|[^\P{Cc}\t\n\r]/gu, (char) => ENTITIES[char] ?? '')

const toName = (name: string): string =>
  name.replace(/[^\p{L}\p{N}_.-]/gu, '_').replace(/^(?![\p{L}_])/u, '_')

/** What an XML Object says of a node. */
function nodeOf(shape: Shape, fallback: string) {
  const xml = asObject(shape.get('xml'))
  const [prefix, namespace] = [asString(xml.prefix), asString(xml.namespace)]
  const qualifier = prefix && namespace ? `${toName(prefix)}:` : ''
  return {
    name: qualifier + toName(asString(xml.name) ?? fallback),
    xmlns: namespace ? ` xmlns${prefix ? `:${toName(prefix)}` : ''}="${escapeXml(namespace)}"` : '',
    type:
      asString(xml.nodeType) ??
      (xml.attribute === true ? 'attribute' : xml.wrapped === true ? 'element' : undefined),
  }
}

function element(value: unknown, shape: Shape, fallback: string, isRoot = false): string {
  const { name, xmlns, type } = nodeOf(shape, fallback)
  if (Array.isArray(value)) {
    const isWrapped = isRoot || type === 'element'
    const itemName = (index: number): string =>
      isRoot ? (shape.item(index).name ?? 'item') : isWrapped ? name.replace(/.*:/, '') : fallback
    const items = value
      .map((item, index) => element(item, shape.item(index), itemName(index)))
      .join('')
    return isWrapped ? `<${name}${xmlns}>${items}</${name}>` : items
  }
  if (!isPlain(value))
    return value === null
      ? `<${name}${xmlns}/>`
      : `<${name}${xmlns}>${escapeXml(toText(value))}</${name}>`
  const attributes = new Set([xmlns])
  let content = ''
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue
    const property = (shape.alternatives().find((each) => each.declares(key)) ?? shape).property(
      key,
    )
    const node = nodeOf(property, key)
    if (node.type === 'attribute')
      attributes
        .add(node.name.includes(':') ? node.xmlns : '')
        .add(` ${node.name}="${escapeXml(toText(item))}"`)
    else
      content +=
        node.type === 'text' || node.type === 'cdata'
          ? escapeXml(toText(item))
          : element(item, property, key)
  }
  return `<${name}${[...attributes].join('')}>${content}</${name}>`
}

export const toXml = (value: unknown, shape: Shape): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${element(value, shape, shape.name ?? 'root', true)}`
