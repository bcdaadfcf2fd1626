import { outlineShape, outlineValue } from '../conventions/lists.ts'
import type { DataTarget } from '../data/engine/engine.ts'
import { hash } from '../data/engine/random.ts'
import { valueAt } from '../json/pointer.ts'
import { asArray, isPlain, remember } from '../json/values.ts'
import type { EnvelopeOptions } from '../lists/envelope.ts'
import { wrapPage } from '../lists/envelope.ts'
import { fitItems } from '../lists/fit.ts'
import { pageHeader } from '../lists/headers.ts'
import { withLinksOnMock } from '../lists/links-on-mock.ts'
import { locateList } from '../lists/locate.ts'
import { selectPage, singlePage } from '../lists/page.ts'
import { isSent } from '../lists/parameters.ts'
import type { ListQuery } from '../lists/query.ts'
import { readListQuery, withoutSelection } from '../lists/query.ts'
import { readPreference } from '../request/prefer.ts'
import { branchesOf, shapeAt } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import type { OperationNode } from '../spec/operation.ts'
import type { BodyOptions, ResponseBody } from './body.ts'
import type { DataConfig, Generator } from './data-config.ts'
import { makeDataTarget } from './data-config.ts'
import { readSentBody } from './sent-body.ts'

// Applies the list engine to the bodies that the spec gives: generated ones and examples.

type ListBody = Pick<ResponseBody, 'value' | 'pageHeader'>

/** A longer collection is kept between requests, as each of its pages needs all of it. */
const LONGEST_UNCACHED = 25
const CACHED_COLLECTIONS = 8

const locations = new WeakMap<OperationNode, WeakMap<Shape, string[] | undefined>>()

function getListKeys(node: OperationNode, shape: Shape): string[] | undefined {
  const byShape = remember(locations, node, () => new WeakMap<Shape, string[] | undefined>())
  return remember(byShape, shape, () => locateList(node, outlineShape(shape)))
}

export const describesList = (node: OperationNode, shape: Shape): boolean =>
  getListKeys(node, shape) !== undefined

function readQuery({ node, request }: BodyOptions, body: Shape, keys: string[]): ListQuery {
  return readListQuery(node, request, { body, keys, items: [shapeAt(body, keys).item()] })
}

function toListBody(body: unknown, shape: Shape, options: EnvelopeOptions): ListBody {
  return {
    value: wrapPage(body, shape, options),
    pageHeader: (name, header) => pageHeader(name, header, options.page),
  }
}

const collections = new WeakMap<DataConfig, { shape: Shape; key: string; body: unknown }[]>()

/** The body with the whole collection in it. Callers must not change it. */
function generateWhole(
  shape: Shape,
  target: DataTarget,
  generator: Generator,
  { dataConfig }: BodyOptions,
): unknown {
  const recent = remember(collections, dataConfig, () => [])
  const key = `${target.seed} ${target.statusCode}`
  const known = recent.find((each) => each.shape === shape && each.key === key)
  if (known) return known.body
  const body = generator.generate(shape, target)
  const { length } = asArray(valueAt(body, target.collection?.keys ?? []))
  if (length > LONGEST_UNCACHED) {
    recent.push({ shape, key, body })
    if (recent.length > CACHED_COLLECTIONS) recent.shift()
  }
  return body
}

function selectsItems({ paging, filters, search }: ListQuery): boolean {
  return filters.length + search.length > 0 || Object.values(paging.parameters).some(isSent)
}

/** One branch of a union of bodies. */
interface Branch {
  shape: Shape
  /** A body that is valid for the union, and is of this branch. */
  sample?: unknown
}

/** The branch that is generated. Every page has to have the same one. */
function chosenBranch(shape: Shape, generator: Generator, options: BodyOptions): Branch {
  const branches = branchesOf(shape).filter(({ type }) => type !== 'null')
  if (branches.length < 2) return { shape: branches[0] ?? shape }
  const { node, request, dataConfig } = options
  const { seed } = makeDataTarget(node, request, dataConfig.seed, new Set(node.parameters))
  const sample = generator.generate(shape, { ...options.target, seed })
  return { shape: branches.find((branch) => isValid(branch, sample)) ?? shape, sample }
}

/** Where a `oneOf`'s branches overlap, the properties that a body has or lacks tell them apart. */
function withPropertiesOf(sample: unknown, body: unknown, listKey = ''): unknown {
  if (!isPlain(sample) || !isPlain(body)) return body
  const shared = Object.entries(body).filter(
    ([name]) => name === listKey || Object.hasOwn(sample, name),
  )
  return { ...sample, ...Object.fromEntries(shared) }
}

/** One page of a generated collection. Undefined where the body is no list. */
export function generateList(
  declared: Shape,
  generator: Generator,
  options: BodyOptions,
): ListBody | undefined {
  const { node, request, dataConfig } = options
  if (!branchesOf(declared).some((branch) => describesList(node, branch))) return undefined
  const { shape, sample } = chosenBranch(declared, generator, options)
  const keys = getListKeys(node, shape)
  if (!keys) return undefined
  const query = readQuery(options, shape, keys)
  const { totalItems, size } = dataConfig.options
  const { seed } = makeDataTarget(node, request, dataConfig.seed, query.viewParameters)
  const list = shapeAt(shape, keys)
  const collection = { keys, length: totalItems }
  const isCounted = totalItems !== undefined || list.get('x-count') !== undefined
  const target = { ...options.target, seed, collection: isCounted ? collection : undefined }
  let body = generateWhole(shape, target, generator, options)
  // A union on the way to the list gave something else.
  if (!Array.isArray(valueAt(body, keys) ?? [])) return undefined
  // A large body may lose its list to the limit on depth, or have an example with an empty one.
  const isEmpty = asArray(valueAt(body, keys)).length === 0
  if (isEmpty && !isCounted && size !== 'empty' && selectsItems(query)) {
    body = generator.generate(shape, { ...target, collection })
  }
  body = withPropertiesOf(sample, body, keys[0])
  const sent = keys.length > 0 ? readSentBody(request) : undefined
  const items = asArray(valueAt(body, keys))
  if (sent) body = generator.echo(body, shape, sent, target)

  const { subject } = target
  const fitted = fitItems(items, query, {
    item: list.item(),
    seed,
    generate: (each, name, index) =>
      generator.generate(each, {
        seed: hash(seed, `${name} ${index}`),
        name,
        subject,
        item: { index, listSeed: seed },
      }),
  })
  return toListBody(body, shape, { keys, page: selectPage(fitted.items, fitted.query) })
}

/**
 * An example of a list with true paging fields: it is the first and only page. Where the user does
 * the paging, by choosing an example or with rules, its links only move onto the mock's origin.
 */
export function correctExample(
  example: unknown,
  options: BodyOptions,
  isNamed: boolean,
): ListBody | undefined {
  const { node, request, format, ruleParameters = [] } = options
  const keys = locateList(node, outlineValue(example))
  if (!keys) return undefined
  const query = readQuery(options, format.shape, keys)
  const { size, ...positions } = query.paging.parameters
  const hasPagingRule = Object.values(positions).some(({ name }) => ruleParameters.includes(name))
  // `Prefer` names the same example on every request, so a link would lead back to it.
  const isPreferred = request && readPreference(request.headers, request.url)?.example !== undefined
  if (hasPagingRule || (isNamed && !isPreferred))
    return { value: withLinksOnMock(example, keys, query.url) }
  const items = asArray(valueAt(example, keys))
  const page = isNamed ? selectPage(items, withoutSelection(query)) : singlePage(items, query)
  return toListBody(example, format.shape, { keys, page, isExample: true })
}
