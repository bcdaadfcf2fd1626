import { FIELD_HOLDERS, isWrapperName } from '../../conventions/envelopes.ts'
import { verbMeans } from '../../conventions/verbs.ts'
import { singular, wordsOf } from '../../json/names.ts'
import { valueAt, withValueAt } from '../../json/pointer.ts'
import { toText } from '../../json/text.ts'
import type { JsonObject } from '../../json/values.ts'
import {
  asObject,
  getOwn,
  isPlain,
  mapLeaves,
  setOwn,
  tagOf,
  withoutKeys,
} from '../../json/values.ts'
import { splitDotted } from '../../model/extension.ts'
import { chooseVariant, holdsObjects, listVariants } from '../../model/fields.ts'
import { isSameSchema } from '../../model/kinds.ts'
import { getDeclaredShape } from '../../model/locate.ts'
import { SECRET_NAME } from '../../model/main-item.ts'
import { toNoun } from '../../model/paths.ts'
import { WRITTEN_HOLDERS } from '../../model/resources.ts'
import { requestShape } from '../../model/routes.ts'
import type { Binding, Entity } from '../../model/types.ts'
import type { DecodedRequest } from '../../request/decoded.ts'
import { declaredInBranch, firstBranch, hasFlag, mainBranch } from '../../schema/branches.ts'
import { type Shape, shapeOf } from '../../schema/shape.ts'
import type { StoreContext } from '../state.ts'
import { readValues } from '../tables/table.ts'
import { warnOfDrop, withoutWarnings } from './dropped.ts'
import { withoutStaleCopies } from './stale-copies.ts'
import { isWriteOnly } from './write-only.ts'

// From a request to the fields of an item that it sets.

/** What a write does to an item. */
export interface Changes {
  /** By the item's own names. Undefined removes a field. */
  fields: JsonObject
  /** The schema that they were sent under, which says what the client could have set. */
  written?: Shape
  /** Under `application/merge-patch+json`, null removes even what could be null. */
  isMergePatch?: boolean
  /** Whether the body has the item's key, as an item does that a client has read. */
  isSentBack?: boolean
}

/** A request's body, and the schema that it was sent under. */
interface Sent {
  value: unknown
  written?: Shape
}

const UPLOAD_FIELDS: [names: string[], read: (file: File) => unknown][] = [
  [['fileName', 'originalName', 'originalFileName', 'name'], (file) => file.name],
  [
    ['size', 'fileSize', 'sizeBytes', 'sizeInBytes', 'bytes', 'byteSize', 'contentLength'],
    (file) => file.size,
  ],
  [['contentType', 'mimeType', 'mediaType', 'fileType'], (file) => file.type || undefined],
]

const isUpload = (value: unknown): value is File => tagOf(value) === 'File'

/** Nothing is lost with such a value. An upload is described by other fields. */
const isEmpty = (value: unknown): boolean => readValues(value, []).every(isUpload)

/** The object in a body that has more of the item's fields than the body itself. */
function findInnerItem(sent: JsonObject, { fields }: Entity): string | undefined {
  const overlap = (value: unknown): number =>
    Object.keys(asObject(value)).filter((name) => fields.declares(name)).length
  const objects = Object.keys(sent).filter((name) => !fields.declares(name) && isPlain(sent[name]))
  const [best] = objects.sort((a, b) => overlap(sent[b]) - overlap(sent[a]))
  if (best === undefined) return undefined
  return Object.keys(sent).length === 1 || overlap(sent[best]) > overlap(sent) ? best : undefined
}

/** Whether a name says that its object is the item: `pet`, `petInput`, `attributes`, `update`. */
function namesItem(name: string, { collection, location }: Binding): boolean {
  const words = wordsOf(name).split(' ')
  const hasNoun = [name, ...words].some((word) => collection.entity.nouns.has(toNoun(word)))
  const isOfWrite = FIELD_HOLDERS.includes(name) || verbMeans(name, 'update')
  return hasNoun || isOfWrite || location?.keys.includes(name) === true
}

/** `{ supplier: { name } }` looks like a wrapper too, so the name or the schema has to say so. */
function wrapsItem(name: string, written: Shape | undefined, binding: Binding): boolean {
  const { action, collection } = binding
  const { entity } = collection
  if (findField(name, {}, entity) !== undefined) return false
  if (entity.nouns.has(toNoun(name))) return true
  const declared = written && declaredInBranch(written, name)
  const beside = written ? mainBranch(written).propertyNames : []
  const isFlat = beside.some((each) => each !== entity.key[0] && entity.fields.declares(each))
  if (!declared) return isWrapperName(name) && !(isFlat && takesAnyName(entity, name))
  if (isWrapperName(name) || isSameSchema(declared, entity.shape)) return true
  if (isFlat) return false
  // A new item has nothing that a wrong guess could overwrite.
  if (action === 'create' || action === 'register' || namesItem(name, binding)) return true
  const inner = mainBranch(declared).propertyNames
  const shared = inner.filter((each) => each !== entity.key[0] && entity.fields.declares(each))
  return action !== 'act' && shared.length > 1 && shared.length * 2 > inner.length
}

/** What was sent, without a wrapper such as `{ user: … }`. */
export function unwrapSent({ value: body, written }: Sent, binding: Binding) {
  const { route, collection, action } = binding
  const sent = asObject(body)
  const inner = findInnerItem(sent, collection.entity)
  // Credentials come under any name, and a log-in overwrites nothing.
  const isWrapped =
    inner !== undefined && (action === 'logIn' || wrapsItem(inner, written, binding))
  let keys = isWrapped ? [inner] : []
  if (route.extension?.input !== undefined) keys = splitDotted(route.extension.input)
  const beside = keys.length > 0 ? withoutKeys(sent, keys.slice(0, 1)) : {}
  const value = { ...beside, ...asObject(valueAt(sent, keys)) }
  return { value, written: written && chooseVariant(getDeclaredShape(written, keys), value) }
}

/** The field that a sent name stands for: `customer` for `customerId`, and `tagIds` for `tags`. */
function findField(name: string, sent: JsonObject, entity: Entity): string | undefined {
  const { fields, references } = entity
  const isShown = (field: string | undefined): boolean =>
    field !== undefined && !hasFlag(fields.property(field), 'writeOnly')
  if (fields.declares(name) && isShown(name)) return name
  const words = wordsOf(name)
  const [, noun, plural] = /^(.+) (?:id|name)(s?)$/.exec(words) ?? []
  const nouns = noun === undefined ? [] : [noun + plural, `${noun}es`, noun.replace(/y$/, 'ies')]
  const ids = [`${words} id`, `${singular(words)} ids`]
  const others = [name, words.replace(/^new /, ''), ...(plural ? nouns : nouns.slice(0, 1)), ...ids]
  const found = others
    .map((each) => fields.find(each))
    .find((field) => isShown(field) && !Object.hasOwn(sent, field as string))
  if (found === undefined || !isWriteOnly(entity, name)) return found
  // A writeOnly `categoryId` sets `category`, but a writeOnly `taxId` is not the `tax`.
  const namesItems = references.some(({ keys }) => keys[0] === found)
  return namesItems || holdsObjects(fields.property(found)) ? found : undefined
}

function takesAnyName({ shape, isUntyped }: Entity, name: string): boolean {
  if (isUntyped || mainBranch(shape).propertyNames.length === 0) return !SECRET_NAME.test(name)
  return listVariants(shape).some((variant) => {
    const isOpen =
      variant.get('additionalProperties') === true || variant.property(name).parts.length > 0
    return isOpen && !variant.declares(name)
  })
}

/** An uploaded file is kept as its name, or as a URL with that name where the field needs one. */
function withoutUploads(value: unknown, field: Shape): unknown {
  return mapLeaves(value, (leaf) => {
    if (!isUpload(leaf)) return leaf
    const wantsUrl = /^ur[il]$/.test(toText(firstBranch(field).get('format')))
    return wantsUrl ? `https://example.com/uploads/${encodeURIComponent(leaf.name)}` : leaf.name
  })
}

function describeUpload(file: File, { fields }: Entity): JsonObject {
  return Object.fromEntries(
    UPLOAD_FIELDS.flatMap(([names, read]) => {
      const field = fields.find(...names)
      return field === undefined || read(file) === undefined ? [] : [[field, read(file)]]
    }),
  )
}

/** The fields of what a client sent that the item has, and that a client may set. */
export function acceptFields(
  context: StoreContext,
  entity: Entity,
  sent: JsonObject,
  written?: Shape,
): JsonObject {
  const { fields } = entity
  const upload = Object.values(sent).flat().find(isUpload)
  let accepted = upload ? describeUpload(upload, entity) : {}
  const holder = WRITTEN_HOLDERS.find((name) => fields.declares(name) && !Object.hasOwn(sent, name))
  for (const [name, value] of Object.entries(sent)) {
    const field = findField(name, sent, entity)
    const asSent = written?.declares(name) ? written.property(name) : undefined
    const property = fields.property(field ?? name)
    if (entity.hiddenFields.has(name) || hasFlag(asSent ?? property, 'readOnly')) continue
    const kept = withoutUploads(value, property)
    if (field !== undefined || takesAnyName(entity, name)) {
      setOwn(accepted, field ?? name, kept)
    } else if (holder && mainBranch(fields.property(holder)).declares(name)) {
      accepted = withValueAt(accepted, [holder, name], kept)
    } else if (!isEmpty(value) && !isWriteOnly(entity, name)) {
      if (!asSent) warnOfDrop(context, entity, [name], 'undeclared')
      else if (!SECRET_NAME.test(name)) warnOfDrop(context, entity, [name], 'unread')
    }
  }
  return accepted
}

/** The body of a request with its schema. Where the operation takes no body, its query. */
export function readSent(request: DecodedRequest, { route }: Binding): Sent {
  const usual = requestShape(route.node)
  if (!request.body) return { value: usual ? {} : request.parsed.query, written: usual }
  const { media } = request
  const written = media ? shapeOf(route.node.spec, media.value.schema) : usual
  return { value: request.nestedBody, written }
}

/** Undefined where the body is no object. */
export function readChanges(
  context: StoreContext,
  request: DecodedRequest,
  binding: Binding,
): Changes | undefined {
  const { collection, field, action } = binding
  const { entity } = collection
  const sent = readSent(request, binding)
  const isMergePatch = request.headers.get('content-type')?.includes('merge-patch')
  if (field !== undefined && getOwn(sent.value, field) === undefined) {
    return sent.value === undefined ? undefined : { fields: { [field]: sent.value }, isMergePatch }
  }
  if (!isPlain(sent.value)) return undefined
  const { value, written } = unwrapSent(sent, binding)
  const isField = (name: string): boolean => findField(name, {}, entity) === name
  const fresh = withoutStaleCopies(value, isField, action === 'create')
  // A query and an action also have parameters that were never meant as fields.
  const told = request.body && action !== 'act' ? context : withoutWarnings(context)
  const isSentBack = valueAt(value, entity.key) !== undefined
  return { fields: acceptFields(told, entity, fresh, written), written, isMergePatch, isSentBack }
}
