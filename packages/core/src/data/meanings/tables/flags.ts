import type { Meaning } from '../meaning.ts'

/** The chance that a flag is true, chosen so that a typical answer shows the normal case. */
export const FLAGS: Meaning<number>[] = [
  { having: '*{delet, disabl, archiv, hidden, expir, cancel}*', example: 'isDeleted', value: 0 },
  { having: '*{block, bann, suspend, lock}*', example: 'blocked', value: 0 },
  { having: '*{error, fail, refund, disput}*', example: 'failed', value: 0 },
  { having: '*success*', ending: 'ok, valid', example: 'success', value: 1 },
  {
    having: '*{activ, enabl, verif, availab, visib, publish, stock}*',
    example: 'active',
    value: 0.85,
  },
]
