import { toText } from '../json/text.ts'
import type { JsonObject } from '../json/values.ts'
import { asObject, asString, isPlain } from '../json/values.ts'
import { branchesOf, declaredInBranch } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]|[^\P{Cc}\t\n\r]/gu, (char) => ENTITIES[char] ?? '')

const toName = (name: string): string =>
  name.replace(/[^\p{L}\p{N}_.-]/gu, '_').replace(/^(?![\p{L}_])/u, '_')

/** `nodeType` is from OpenAPI 3.2. Earlier versions have the flags `attribute` and `wrapped`. */
function getNodeType(xml: JsonObject): string | undefined {
  if (typeof xml.nodeType === 'string') return xml.nodeType
  if (xml.attribute === true) return 'attribute'
  return xml.wrapped === true ? 'element' : undefined
}

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'

/** Text inside a CDATA section, which it cannot end. */
export const inCdata = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n\r]/gu, '').replaceAll(']]>', ']]]]><![CDATA[>')

/** Where a value is written. */
interface Position {
  /** The name to use where the schema gives none. */
  name: string
  /** The prefixes that the elements around it have declared. */
  prefixes: readonly string[]
  isRoot?: boolean
  /** Whether the name of a union's branch is better than `name`, which is no property's. */
  isNamedBySchema?: boolean
}

/** What a value adds to the element around it. */
interface Nodes {
  attributes: string[]
  content: string
}

/** Of a union, the branch that a value is of. */
function chooseBranch(value: unknown, shape: Shape): Shape {
  if (shape.unions.length === 0) return shape
  const branches = branchesOf(shape)
  const valid = branches.filter((branch) => isValid(branch, value, 'response'))
  const keys = Object.keys(asObject(value))
  const overlap = (branch: Shape): number => keys.filter((key) => branch.declares(key)).length
  return (
    (valid.length > 0 ? valid : branches).toSorted((a, b) => overlap(b) - overlap(a))[0] ?? shape
  )
}

/** Reads the XML Object of a schema, and of its branch. */
function toNode(declared: Shape, branch: Shape, at: Position) {
  const xml = { ...asObject(branch.get('xml')), ...asObject(declared.get('xml')) }
  const prefix = asString(xml.prefix) && toName(String(xml.prefix))
  const namespace = asString(xml.namespace)
  const prefixes = prefix && namespace ? [...at.prefixes, prefix] : at.prefixes
  // A prefix that nothing declares would make the document malformed.
  const qualifier = prefix && prefixes.includes(prefix) ? `${prefix}:` : ''
  const localName = asString(xml.name) ?? ((at.isNamedBySchema && branch.name) || at.name)
  const declaration = `${prefix ? `xmlns:${prefix}` : 'xmlns'}="${escapeXml(namespace ?? '')}"`
  return {
    localName,
    name: qualifier + toName(localName),
    declarations: namespace && prefix !== 'xml' ? [declaration] : [],
    prefixes,
    type: getNodeType(xml),
  }
}

function join(all: Nodes[]): Nodes {
  return {
    attributes: all.flatMap(({ attributes }) => attributes),
    content: all.map(({ content }) => content).join(''),
  }
}

function nodesInside(value: unknown, shape: Shape, at: Position): Nodes {
  if (Array.isArray(value)) {
    return join(value.map((item, index) => toNodes(item, shape.item(index), at)))
  }
  if (!isPlain(value)) return { attributes: [], content: escapeXml(toText(value ?? '')) }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  const { prefixes } = at
  return join(
    entries.map(([name, item]) => {
      const property =
        (shape.declares(name) ? undefined : declaredInBranch(shape, name)) ?? shape.property(name)
      return toNodes(item, property, { name, prefixes })
    }),
  )
}

function toNodes(value: unknown, declared: Shape, at: Position): Nodes {
  const shape = chooseBranch(value, declared)
  const { name, localName, declarations, prefixes, type } = toNode(declared, shape, at)
  const isList = Array.isArray(value)
  if (!at.isRoot && type !== undefined && type !== 'element' && type !== 'none') {
    if (value === null) return join([])
    const text = toText(value)
    if (type === 'cdata') return { attributes: [], content: `<![CDATA[${inCdata(text)}]]>` }
    if (type !== 'attribute') return { attributes: [], content: escapeXml(text) }
    const needed = name.includes(':') ? declarations : []
    return { attributes: [...needed, `${name}="${escapeXml(text)}"`], content: '' }
  }
  // A document needs one root, which a value without an element of its own seldom gives.
  const mayBeBare = !at.isRoot || Object.keys(asObject(value)).length === 1
  if (mayBeBare && (type ?? (isList ? 'none' : 'element')) === 'none') {
    return nodesInside(value, shape, { name: at.name, prefixes: at.prefixes })
  }
  const inner = at.isRoot
    ? { name: 'item', prefixes, isNamedBySchema: true }
    : { name: localName, prefixes }
  const { attributes, content } = nodesInside(value, shape, inner)
  const isNil = value === null && /^3\.[2-9]/.test(String(shape.spec.document.openapi))
  // A set, as several attributes may declare the same namespace.
  const all = new Set([
    name,
    ...declarations,
    ...attributes,
    ...(isNil ? [XSI, 'xsi:nil="true"'] : []),
  ])
  const tag = [...all].join(' ')
  return { attributes: [], content: value === null ? `<${tag}/>` : `<${tag}>${content}</${name}>` }
}

export function toXml(value: unknown, shape: Shape): string {
  const root = {
    name: shape.name ?? 'root',
    prefixes: ['xml'],
    isRoot: true,
    isNamedBySchema: true,
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${toNodes(value, shape, root).content}`
}
