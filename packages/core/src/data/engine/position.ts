import { hash } from './random.ts'

/** The seeds and name that a value has at some keys of a body, so that added items continue it. */
export function makeTarget(seed: number, keys: readonly (string | number)[]) {
  const names = keys.filter((key) => typeof key === 'string')
  const index = keys.findLast((key) => typeof key === 'number') ?? 0
  const item = { index, listSeed: names.reduce(hash, seed) }
  return { seed: keys.reduce<number>(hash, seed), name: names.at(-1), item }
}
