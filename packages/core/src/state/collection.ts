import { hash } from '../data/random.ts'
import type { PathValue } from '../data/run.ts'
import { applyPatch } from '../json/patch.ts'
import { toText } from '../json/text.ts'
import { asNumber, getOwn, isPlain, type JsonObject, setOwn } from '../json/values.ts'
import { coerce } from '../request/coerce.ts'
import type { DataConfig, Generator } from '../response/data-config.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'
import { lastWordOf } from '../spec/path-template.ts'
import type { Resource } from './resource.ts'

const LENGTHS = { typical: 3, empty: 0, minimal: 1, maximal: 25 }

function initialLength({ count }: Resource, { options, limits }: DataConfig): number {
  const { size = 'typical', minItems = 0, maxItems = Infinity, totalItems } = options
  const usual = Math.min(maxItems, Math.max(minItems, LENGTHS[size]))
  const xCount = asNumber(count)
  let length = totalItems ?? usual
  if (size === 'empty') length = 0
  else if (xCount !== undefined) length = Math.max(xCount, size === 'maximal' ? usual : 0)
  return Math.min(limits.count, length)
}

/** The items under one concrete path, such as /authors/7/books. */
export class Collection {
  readonly resource: Resource
  private readonly items = new Map<string, JsonObject>()
  private readonly generator: Generator
  private readonly pathValues: PathValue[]
  private readonly seed: number
  /** How many items were ever made, so that a deleted item's id is not given out again. */
  private made = 0
  private highestId = 0

  /** Starts with `seeds`, each filled out with generated fields, or else with generated items. */
  constructor(
    resource: Resource,
    pathValues: PathValue[],
    dataConfig: DataConfig,
    generator: Generator,
    seeds?: readonly JsonObject[],
  ) {
    this.resource = resource
    this.generator = generator
    this.pathValues = pathValues
    this.seed = hash(
      dataConfig.seed,
      [resource.path, ...pathValues.map((pathValue) => pathValue.value)].join('\n'),
    )
    const length = initialLength(resource, dataConfig)
    for (const seed of seeds ?? [])
      this.highestId = Math.max(this.highestId, asNumber(getOwn(seed, resource.id)) ?? 0)
    for (const seed of seeds ?? Array.from({ length }, () => ({})))
      this.put(applyPatch(this.generate(), seed) as JsonObject)
  }

  get all(): JsonObject[] {
    return [...this.items.values()]
  }

  keyOf(item: JsonObject): string {
    return toText(getOwn(item, this.resource.id))
  }

  /** `007` in a path names the item whose integer id is 7. */
  get(id: unknown): JsonObject | undefined {
    return this.items.get(toText(coerce(id, this.resource.shape.property(this.resource.id))))
  }

  put(item: JsonObject): void {
    this.highestId = Math.max(this.highestId, asNumber(getOwn(item, this.resource.id)) ?? 0)
    this.items.set(this.keyOf(item), item)
  }

  delete(item: JsonObject): void {
    this.items.delete(this.keyOf(item))
  }

  private objectOf(shape: Shape, seed: number, index: number): JsonObject {
    const item = { index, listSeed: this.seed }
    const value = this.generator.generate(shape, {
      seed,
      subject: lastWordOf(this.resource.path),
      pathValues: this.pathValues,
      item,
    })
    return isPlain(value) ? value : {}
  }

  /** A new item with an unused id. Integer ids count up from 1, or from the schema's example. */
  generate(): JsonObject {
    const { shape, id } = this.resource
    const idShape = shape.property(id)
    let item: JsonObject = {}
    for (let attempt = 0; attempt < 20; attempt++) {
      const index = this.made++
      item = this.objectOf(shape, hash(this.seed, index), index)
      const followsExample =
        this.highestId === 0 && (idShape.get('example') ?? idShape.get('examples')) !== undefined
      const next = Math.floor(this.highestId) + 1
      if (
        (idShape.type === 'integer' || idShape.type === 'number') &&
        !followsExample &&
        isValid(idShape, next)
      )
        setOwn(item, id, next)
      if (getOwn(item, id) === undefined || this.items.has(this.keyOf(item))) {
        const numbered =
          typeof getOwn(item, id) === 'string' ? `${getOwn(item, id)}-${index + 1}` : undefined
        const target = {
          seed: hash(this.seed, index),
          name: id,
          item: { index, listSeed: this.seed },
          ignoresExamples: true,
        }
        setOwn(
          item,
          id,
          numbered && isValid(idShape, numbered)
            ? numbered
            : this.generator.generate(idShape, target),
        )
      }
      if (!this.items.has(this.keyOf(item))) break
    }
    return item
  }

  /** An item under another schema. Properties that only that schema has are generated. */
  view(item: JsonObject, shape: Shape): JsonObject {
    if (
      shape.parts.every((part) => this.resource.shape.parts.includes(part)) &&
      shape.propertyNames.length === this.resource.shape.propertyNames.length
    ) {
      return Object.fromEntries(
        Object.entries(item).filter(
          ([name]) =>
            shape.declares(name) || !this.resource.views.some((view) => view.declares(name)),
        ),
      )
    }
    const view = this.objectOf(shape, hash(this.seed, this.keyOf(item)), 1)
    for (const name of shape.propertyNames) {
      const value = getOwn(item, name)
      if (value !== undefined && isValid(shape.property(name), value, 'response'))
        setOwn(view, name, value)
      else if (this.resource.shape.declares(name) && !shape.required.has(name)) delete view[name]
    }
    return view
  }
}
