import type { Relation } from '../conventions/page-links.ts'
import { findLinkForm, type LinkField } from '../conventions/page-links.ts'
import { describesPage } from '../conventions/paging.ts'
import type { JsonObject } from '../json/values.ts'
import { asArray, isPlain } from '../json/values.ts'
import { firstBranch, mainBranch } from '../schema/branches.ts'
import { EnvelopeField } from './envelope-field.ts'
import { findLinkField, guessForm, linkValues, looksLikeUrl } from './envelope-links.ts'
import { correctedLinkList, generatedLinkList } from './hypermedia.ts'
import type { Page } from './page.ts'
import { isPaged } from './page.ts'
import { findOffset, linkTo } from './page-links.ts'

// Writes links into the fields of an envelope.

interface LinkOptions {
  page: Page
  isExample?: boolean
}

interface FieldOptions extends LinkOptions {
  /** The key of the object around the field, and the keys of its other fields. */
  holderKey: string
  siblings: readonly string[]
}

/** Whether a URL in an example stays inside the mock as it is. */
function isOnOrigin(written: string, { query }: Page): boolean {
  return !query.url || !URL.canParse(written) || new URL(written).origin === query.url.origin
}

/** An example's link to itself is no paging link, so it changes only where it leads elsewhere. */
function keepsSelfLink(written: unknown, page: Page): boolean {
  return !isPaged(page) || !looksLikeUrl(written) || isOnOrigin(written, page)
}

function readExample(field: EnvelopeField, { isExample }: LinkOptions): unknown {
  const shape = firstBranch(field.shape)
  return isExample ? field.value : (shape.get('example') ?? asArray(shape.get('examples'))[0])
}

function writeScalar(
  field: EnvelopeField,
  link: LinkField,
  offset: number,
  options: FieldOptions,
): boolean {
  const { page, holderKey } = options
  const example = readExample(field, options)
  const shape = firstBranch(field.shape)
  const form = link.form ?? guessForm({ key: field.key, shape, example, holderKey }, page)
  const values = linkValues(page, link.relation, form, offset)
  // There was no cursor to repeat, or there is no request to make a URL from.
  if (values.length === 0) return (form === 'cursor' || link.relation === 'next') && field.clear()
  // A link stays relative where the spec writes it so.
  if (form === 'url' && looksLikeUrl(example) && !URL.canParse(example)) values.reverse()
  if (field.set(...values)) return true
  if (link.relation !== 'next') return false
  // A value that fits the schema's pattern and leads nowhere would hide the rest of the list.
  field.force(values[0])
  return true
}

/** A link that is an object, such as `{ href }` or `{ page, offset }`. */
function writeObject(
  field: EnvelopeField,
  link: LinkField,
  offset: number,
  options: FieldOptions,
): boolean {
  const shape = mainBranch(field.shape)
  const object = isPlain(field.value) ? field.value : {}
  const names = isPlain(field.value) ? Object.keys(object) : shape.propertyNames
  let isWritten = false
  for (const name of names.length > 0 ? names : ['href']) {
    const member = new EnvelopeField(object, shape, name)
    const form = findLinkForm(member.key.replace(/^next/, ''))
    if (form && writeScalar(member, { ...link, form }, offset, options)) isWritten = true
    if (options.isExample) continue
    if (member.key === 'templated') member.set(false)
    if (member.key === 'rel') member.set(link.relation)
    if (member.key === 'method') member.set('GET')
    if (member.key === 'limit' && options.page.limit) member.set(options.page.limit)
  }
  if (isWritten) field.force(object)
  return isWritten
}

function write(
  field: EnvelopeField,
  link: LinkField,
  offset: number,
  options: FieldOptions,
): boolean {
  const writer = field.type === 'object' ? writeObject : writeScalar
  return writer(field, link, offset, options)
}

function writeNoLink(field: EnvelopeField, link: LinkField, options: FieldOptions): void {
  const { page, isExample } = options
  const { value } = field
  if (value === undefined || (isExample && !value) || field.clear()) return
  if (isPlain(value)) {
    for (const name of Object.keys(value)) {
      const member = new EnvelopeField(value, mainBranch(field.shape), name)
      const form = findLinkForm(member.key)
      if (form) writeNoLink(member, { ...link, form }, options)
    }
    return
  }
  // The schema insists on a link. The last page then leads to an empty one, and only that page
  // breaks the schema, as a client would otherwise never stop.
  if (link.relation === 'prev') write(field, link, 0, options)
  else if (page.offset >= page.total && page.offset > 0) field.force(null)
  else write(field, link, Math.max(1, page.total), options)
}

/** `@id`, `href` and `url` name the page itself. */
function findSelfLink(
  { name, key }: EnvelopeField,
  { siblings }: FieldOptions,
): LinkField | undefined {
  const isInEnvelope = describesPage(siblings)
  const isSelf = name === '@id' || (isInEnvelope && (key === 'href' || key === 'url'))
  return isSelf ? { relation: 'self', form: 'url' } : undefined
}

/** Makes a field lead to the page that its name says. False where it is no link. */
export function describeLink(field: EnvelopeField, options: FieldOptions): boolean {
  const { page, siblings, isExample } = options
  const link = findLinkField(field.key, siblings, page) ?? findSelfLink(field, options)
  if (!link) return false
  const { value } = field
  const offset = findOffset(page, link.relation)
  if (offset === undefined) {
    writeNoLink(field, link, options)
    return true
  }
  // A field that was left out is added only where a client would otherwise stop early.
  if (value === undefined && link.relation !== 'next') return true
  const written = isPlain(value) ? value.href : value
  if (isExample && (!value || (link.relation === 'self' && keepsSelfLink(written, page))))
    return true
  write(field, link, offset, options)
  return true
}

export function describeLinkList(
  field: EnvelopeField,
  links: JsonObject[],
  options: LinkOptions,
): void {
  const { page, isExample } = options
  if (!page.query.url) return
  if (!isExample) {
    const generated = generatedLinkList(links, page, mainBranch(field.shape).item())
    if (generated.length > 0) field.force(generated)
    return
  }
  const chooseUrl = (relation: Relation, written: string): string | undefined =>
    relation === 'self' && keepsSelfLink(written, page) ? written : linkTo(page, relation)
  field.force(correctedLinkList(links, chooseUrl))
}
