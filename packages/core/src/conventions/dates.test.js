import { expect, test } from 'vitest'
import { wordsOf } from '../json/names.ts'
import { DATE_NAMES, findDateWithRole, readEvent } from './dates.ts'
import { matchWords } from './words.ts'

test.each(DATE_NAMES)('the row for $example says something of it that no other row does', (row) => {
  const fitting = DATE_NAMES.filter((each) => matchWords(each)(wordsOf(row.example)))
  const others = fitting.filter((each) => each !== row)
  const ownFacts = ['role', 'text', 'number', 'period'].filter(
    (fact) => row[fact] && others.every((other) => other[fact] !== row[fact]),
  )
  expect(fitting).toContain(row)
  expect(ownFacts).not.toEqual([])
})

test.each([
  ['created', ['createdAt', 'creation', 'create_time', 'dateAdded', 'CreatedDateUTC', 'joined']],
  ['updated', ['updated_on', 'lastModified', 'lastUpdate', 'modificationDate', 'updatedat']],
  ['ended', ['closedAt', 'dateCancelled', 'completedDateTime', 'paid_on']],
  [undefined, ['create', 'update', 'closed', 'createdBy', 'dueDate', 'lastFailedAt']],
])('the role is %s for %j', (role, names) => {
  expect(names.filter((name) => findDateWithRole(name)?.role !== role)).toEqual([])
})

test.each(['closedAt', 'dateClosed', 'closed_date_time_utc'])('%s says when it closed', (name) => {
  expect(readEvent(name)).toBe('closed')
})
