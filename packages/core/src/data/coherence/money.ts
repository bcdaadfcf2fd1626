import { asNumber, isPlain, type JsonObject, setOwn } from '../../json/values.ts'
import type { Shape } from '../../schema/shape.ts'
import { isValid } from '../../schema/validate.ts'

/** The property that holds the figure in an object such as `{ amount, currency }`. */
const FIGURE_NAME = /^((unit|cent)_?)?(amount|value|cents)$/i
const CENTS_NAME = /(cents|cent_?amount|minor(_?units)?)$/i
const CENTS_PER_UNIT = 100
/** Enough for any currency, and few enough to remove floating-point error. */
const MAX_DECIMALS = 6
const USUAL_DECIMALS = 2

export const findFigureName = (money: JsonObject): string | undefined =>
  Object.keys(money).find((name) => FIGURE_NAME.test(name))

/** The amount in a number, a decimal string or a money object. A name can say it is in cents. */
export function readAmount(holder: JsonObject, name: string | undefined): number | undefined {
  if (name === undefined) return undefined
  const value = holder[name]
  if (isPlain(value)) return readAmount(value, findFigureName(value))
  const amount = asNumber(value)
  if (amount === undefined || !Number.isFinite(amount)) return undefined
  return CENTS_NAME.test(name) ? amount / CENTS_PER_UNIT : amount
}

/** The ways to write an amount in place of `current`, most exact first. */
function listSpellings(amount: number, current: unknown): unknown[] {
  const exact = Number(amount.toFixed(MAX_DECIMALS))
  const numbers = [exact, Number(exact.toFixed(USUAL_DECIMALS)), Math.round(exact)]
  if (typeof current !== 'string') return numbers
  const decimals = Math.min(MAX_DECIMALS, current.split('.')[1]?.length ?? 0)
  const texts = [exact.toFixed(decimals), exact.toFixed(USUAL_DECIMALS), String(exact)]
  return texts.filter((text) => Number(text) === exact)
}

/** Replaces an amount and keeps its form. It stays if it has an `x-faker` or would be invalid. */
export function writeAmount(holder: JsonObject, shape: Shape, name: string, amount: number): void {
  const current = holder[name]
  const property = shape.property(name)
  if (property.get('x-faker') !== undefined) return
  if (isPlain(current)) {
    const figureName = findFigureName(current)
    if (figureName === undefined) return
    // The copy is validated as a whole, because the object's schema may be a union.
    const copy = { ...current }
    writeAmount(copy, property, figureName, amount)
    if (isValid(property, copy)) setOwn(holder, name, copy)
    return
  }
  const figure = CENTS_NAME.test(name) ? amount * CENTS_PER_UNIT : amount
  const value = listSpellings(figure, current).find((spelling) => isValid(property, spelling))
  if (value !== undefined) setOwn(holder, name, value)
}
