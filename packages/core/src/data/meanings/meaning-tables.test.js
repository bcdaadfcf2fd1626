import { describe, expect, test } from 'vitest'
import { TOTAL_ROLES } from '../coherence/total-roles.ts'
import { NOUNS } from './described-text.ts'
import { ERROR_FIELDS, ERROR_KINDS } from './error-names.ts'
import { createLookup } from './meaning.ts'
import { FIRST_POSITIONS, NUMBER_GUESSES } from './number-inference.ts'
import { NUMBERS } from './number-meanings.ts'
import { OPEN_TO_DESCRIPTION } from './string-inference.ts'
import { STRING_MEANINGS } from './string-meanings.ts'
import { FLAGS } from './tables/flags.ts'

/** Reads `name` or `subject.name`. */
function readExample(example) {
  const [name, subject = ''] = example.split('.').reverse()
  return { subject, name }
}

// Tables that are asked one after the other are joined, so that a row which another hides is found.
test.each(
  Object.entries({
    strings: Object.values(STRING_MEANINGS).flat(),
    numbers: [...NUMBERS, ...NUMBER_GUESSES],
    ERROR_FIELDS,
    ERROR_KINDS,
    FIRST_POSITIONS,
    FLAGS,
    NOUNS,
    OPEN_TO_DESCRIPTION,
    TOTAL_ROLES,
  }),
)('each row of %s answers its own example', (_, rows) => {
  const findRow = createLookup(rows.map((row) => ({ ...row, value: row })))
  const missed = rows.filter((row) => findRow(readExample(row.example)) !== row)
  expect(missed.map(({ example }) => example)).toEqual([])
})

describe.each([
  [{ name: 'type' }, ['type', 'fuel.type'], ['fuelType']],
  [{ of: 'fuel', name: 'type' }, ['fuel.type', 'JetFuels.type'], ['fuelType', 'FuelTank.type']],
  [{ within: 'fuel', name: 'type' }, ['fuel.type', 'FuelTank.type'], ['fuelType', 'car.type']],
  [{ about: 'fuel', name: 'type' }, ['fuel.type', 'car.jetFuelType'], ['type', 'fuel.tankType']],
])('the row %j', (row, fitting, others) => {
  const lookUp = createLookup([{ ...row, value: true }])

  test(`fits ${fitting.join(' and ')}, but not ${others.join(' or ')}`, () => {
    expect([...fitting, ...others].filter((each) => lookUp(readExample(each)))).toEqual(fitting)
  })
})
