import { DIGITS, HEX, type TextValues } from '../values/text-values.ts'

/** A way to make one kind of text. */
export type Maker = (values: TextValues) => string

/** The items of a list take the choices in turn. */
export const oneOf =
  (...choices: string[]): Maker =>
  ({ place }) =>
    choices[(place.listSeed + place.index) % choices.length] ?? ''

/** Like `oneOf`, but it starts with the first choice, which authors make the most typical one. */
export const firstOf =
  (choices: string[]): Maker =>
  ({ place }) =>
    choices[place.index % choices.length] ?? ''

/** `oneOf` for choices without spaces, written in one string. */
export const wordOf = (choices: string): Maker => oneOf(...choices.split(' '))

export const digits =
  (length: number): Maker =>
  ({ random }) =>
    random.pick('123456789') + random.chars(DIGITS, length - 1)

export const letters =
  (length: number): Maker =>
  ({ random }) =>
    random.chars('ABCDEFGHJKLMNPRSTUVWXYZ', length)

export const hex =
  (length: number): Maker =>
  ({ random }) =>
    random.chars(HEX, length)

export const between =
  (min: number, max: number): Maker =>
  ({ random }) =>
    String(random.int(min, max))
