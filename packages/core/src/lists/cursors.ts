import { toText } from '../json/text.ts'
import { asNumber } from '../json/values.ts'
import { isNumeric } from '../schema/branches.ts'
import { isValid } from '../schema/validate.ts'
import type { ListParameter } from './parameters.ts'

/** What clients send for "from the start". */
const INITIAL = /^(null|undefined|\*|0|-1)$/

/** An opaque cursor for a position, in letters and digits so that it fits most patterns. */
function positionToken(position: number): string {
  return btoa(`offset:${String(position).padStart(8, '0')}`)
}

function positionInToken(text: string): number | undefined {
  if (!/^b2Zmc2V0O[A-Za-z\d]{11}$/.test(text)) return undefined
  return asNumber(atob(text).slice('offset:'.length))
}

/**
 * Translates between cursors and positions in a list. A cursor is the id of an item where it can
 * be, because clients also make their own from ids, as with `starting_after`.
 */
export class Cursors {
  private readonly items: readonly unknown[]
  private readonly idOf: (item: unknown) => unknown
  private readonly parameter: ListParameter | undefined
  private known?: string[]

  constructor(
    items: readonly unknown[],
    idOf: (item: unknown) => unknown,
    parameter?: ListParameter,
  ) {
    this.items = items
    this.idOf = idOf
    this.parameter = parameter
  }

  private get takesNumbers(): boolean {
    return this.parameter?.shape !== undefined && isNumeric(this.parameter.shape)
  }

  /** Empty unless every item has an id of its own that the parameter can take. */
  private get ids(): string[] {
    if (this.known) return this.known
    const ids = this.items.map((item) => toText(this.idOf(item) ?? ''))
    const isUsable = (id: string): boolean => id !== '' && (!this.takesNumbers || /^\d+$/.test(id))
    this.known = ids.every(isUsable) && new Set(ids).size === ids.length ? ids : []
    return this.known
  }

  /** Where no id is a number, a number stands for a position. */
  private get hasNumericId(): boolean {
    return this.ids.some((id) => asNumber(id) !== undefined)
  }

  /** Cursors that name the item at an index, best first. A field takes the first that fits it. */
  of(index: number): string[] {
    const id = this.ids[index]
    if (this.takesNumbers) return [id ?? String(index + 1)]
    const token = positionToken(index + 1)
    const shape = this.parameter?.shape
    const cursors = id !== undefined && (!shape || isValid(shape, id)) ? [id, token] : [token]
    // The field for the next cursor may be a number, although the parameter is text.
    return this.hasNumericId ? cursors : [...cursors, String(index + 1)]
  }

  /** The index of the item that a cursor names: -1 for the start, undefined where it is unknown. */
  findCursorIndex(cursor: string): number | undefined {
    const found = this.ids.indexOf(cursor)
    if (found >= 0) return found
    const position = positionInToken(cursor)
    if (position !== undefined) return position - 1
    if (INITIAL.test(cursor) || cursor === this.parameter?.shape?.get('default')) return -1
    const number = asNumber(cursor)
    if (number === undefined) return undefined
    if (!this.hasNumericId) return Math.max(0, Math.floor(number)) - 1
    // No item has this id, perhaps as it was deleted. Rising ids still say where it would stand.
    const numbers = this.ids.map(Number)
    const isRising = numbers.every((id, index) => index === 0 || id > (numbers[index - 1] ?? id))
    return isRising ? numbers.findLastIndex((id) => id < number) + 0.5 : undefined
  }
}
