import { toPagingKey } from '../conventions/paging.ts'
import type { JsonObject } from '../json/values.ts'
import { asList, asNumber, getOwn, setOwn } from '../json/values.ts'
import { firstBranch, propertyOf } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import { isValid } from '../schema/validate.ts'

/** One field of an envelope, which takes only values that its schema allows. */
export class EnvelopeField {
  readonly name: string
  readonly key: string
  readonly shape: Shape
  private readonly holder: JsonObject
  private readonly holderShape: Shape

  constructor(holder: JsonObject, holderShape: Shape, name: string) {
    this.holder = holder
    this.holderShape = holderShape
    this.name = name
    this.key = toPagingKey(name)
    this.shape = propertyOf(holder, holderShape, name)
  }

  get value(): unknown {
    return getOwn(this.holder, this.name)
  }

  /** The type of the value or, where there is none, the declared one. */
  get type(): string {
    const { value } = this
    if (value === undefined || value === null) return firstBranch(this.shape).type
    return Array.isArray(value) ? 'array' : typeof value
  }

  /** Sets the first candidate that the schema allows, as a number or as text. */
  set(...candidates: unknown[]): boolean {
    const forms = candidates.flatMap((each) => {
      if (typeof each === 'number')
        return this.type === 'string' ? [String(each), each] : [each, String(each)]
      return typeof each === 'string' ? [each, ...asList(asNumber(each))] : [each]
    })
    const fitting = forms.find((each) => isValid(this.shape, each))
    if (fitting !== undefined) this.force(fitting)
    return fitting !== undefined
  }

  force(value: unknown): void {
    setOwn(this.holder, this.name, value)
  }

  /** Says "there is none" in a way that the schema allows: null, no field, `''` or 0. */
  clear(): boolean {
    if (this.set(null)) return true
    if (this.holderShape.required.has(this.name))
      return this.set('') || (this.type === 'number' && this.set(0))
    delete this.holder[this.name]
    return true
  }
}
