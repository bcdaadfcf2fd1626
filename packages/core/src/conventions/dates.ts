import { wordsOf } from '../json/names.ts'
import { perText } from '../runtime/cache.ts'
import { matchWords, type WordPatterns } from './words.ts'

// The names of dates, for the generator, the list engine and the store alike.

/** A date that a server keeps up. */
export type DateRole = 'created' | 'updated' | 'ended'

/** Where a date lies. `data/values/dates.ts` turns these into days. */
export type Period = 'birth' | 'early' | 'expiry' | 'recent' | 'start' | 'end'

/**
 * What some names say. A name may fit several rows, and each adds what it knows. Where they
 * disagree, `day` outranks `time`, which outranks `likely`.
 */
export interface DateName extends WordPatterns {
  example: string
  role?: DateRole
  /** What a string of this name holds. A `likely` time yields to a description. */
  text?: 'day' | 'time' | 'likely'
  /** Whether a number of this name is a Unix time. A `likely` one also yields to an example. */
  number?: 'time' | 'likely'
  period?: Period
}

/** A request may leave these out: `created` names `createdAt`. */
export const DATE_SUFFIXES = ['at', 'on', 'date', 'time']
/** By themselves, as in `fromDate`, these do not say which date is meant. */
export const TIME_WORDS = ['date', 'time', 'datetime', 'timestamp']
const SUFFIXES = [...new Set([...DATE_SUFFIXES, ...TIME_WORDS, 'utc'])]
const SUFFIX = ` {${SUFFIXES.join()}}`

/** Makes `closed` stand for `dateClosed`, `closedAt`, `closedDateTimeUtc` and so on. */
const spellDates = (events: string): string =>
  `{date {${events}}, {${events}}${SUFFIX}}(${SUFFIX})(${SUFFIX})`

/** What can end an item's life, or a stage of it. */
export const ENDINGS = [
  'closed, deleted, removed, archived, canceled, cancelled, completed, finished, resolved, merged',
  'ended, failed, paid, shipped, delivered, refunded, revoked, suspended, expired, approved',
  'rejected',
].join()

const CREATION = spellDates('created, creation, create, inserted, added, joined')
const UPDATES = 'updated, update, modified, modification, modify, edited, changed'
const UPDATE = spellDates(`(last ){${UPDATES}}`)

export const DATE_NAMES: DateName[] = [
  // Dates that the store keeps up
  {
    name: `${CREATION}, created, creation, createdat`,
    example: 'dateJoined',
    role: 'created',
    text: 'time',
    number: 'likely',
    period: 'early',
  },
  {
    name: `${UPDATE}, updated, modified, updatedat, last {${UPDATES}}`,
    example: 'updateTime',
    role: 'updated',
    text: 'time',
    number: 'likely',
    period: 'recent',
  },
  { name: spellDates(ENDINGS), example: 'closedOn', role: 'ended', text: 'time', number: 'likely' },
  // As numbers, these are often counts.
  {
    name: 'inserted, added, joined',
    example: 'inserted',
    role: 'created',
    text: 'likely',
    period: 'early',
  },
  { name: 'edited, changed', example: 'edited', role: 'updated', text: 'likely' },

  // Other names that hold a date
  { ending: 'date', example: 'dueDate', text: 'day', number: 'time' },
  { name: 'date of **', ending: 'dob, birthday, birthdate, day', example: 'dob', text: 'day' },
  { ending: '* at, *timestamp', example: 'seenAt', text: 'time', number: 'time' },
  {
    ending: 'created, updated, modified, expires',
    example: 'expires',
    text: 'time',
    number: 'time',
  },
  { ending: '*ed on, expiry, expiration', example: 'publishedOn', text: 'time', number: 'likely' },
  {
    name: 'last {login, seen, active, used, sync}',
    example: 'lastSync',
    text: 'time',
    number: 'likely',
  },
  {
    ending: 'last {login, seen, used, update}',
    example: 'userLastSeen',
    text: 'likely',
    number: 'likely',
  },
  {
    ending: 'time stamp, expires on, valid until',
    example: 'timeStamp',
    text: 'likely',
    number: 'likely',
  },
  { ending: '{start, end} time, period {start, end}', example: 'startTime', number: 'likely' },
  { ending: '{creat, updat, modif, expir}* {time, on}, epoch', example: 'epoch', number: 'likely' },
  // As numbers, these are often durations, positions or amounts.
  { name: 'date **', ending: '*time', example: 'arrivalTime', text: 'time' },
  { ending: 'start, end, since, until, deadline, due', example: 'deadline', text: 'likely' },
  { ending: '{valid, active, effective} {from, to}', example: 'validFrom', text: 'likely' },
  { name: '{last, first} ?*ed', example: 'lastViewed', text: 'likely' },

  // Words that say where a date lies, but not that the name is a date's
  { having: '*birth*, dob, born', example: 'bornAt', period: 'birth' },
  { having: '*{creat, regist, join, added}*', example: 'registeredAt', period: 'early' },
  { having: '*{opened, placed, since, first}*', example: 'openedAt', period: 'early' },
  {
    having: '*{expir, valid {until, to, thru}, not after}*',
    example: 'notAfter',
    period: 'expiry',
  },
  { having: '*{updat, modif, edit, chang, last}*', example: 'lastRunAt', period: 'recent' },
  { having: '*{closed, complet, finish}*, ended', example: 'endedAt', period: 'recent' },
  { having: '*{delet, cancel, deliver}*', example: 'deliveryDate', period: 'recent' },
  { having: '*{start, begin, check-in, depart}*, from', example: 'startsAt', period: 'start' },
  { having: '*{until, deadline, next, schedul, renew}*', example: 'renewsAt', period: 'end' },
  { having: '*{check-out, arriv}*, end(s), due, to', example: 'endsAt', period: 'end' },
]

/** The dates that `from`, `until` and `newest` may refer to in a request, likeliest first. */
export const MAIN_DATES = ['date', 'timestamp', 'created', 'time', 'published', 'updated']

/** The names of all rows that pass a test, to use as one row of another table. */
export function selectDateNames(isWanted: (row: DateName) => boolean): WordPatterns {
  const rows = DATE_NAMES.filter(isWanted)
  const join = (key: keyof WordPatterns): string => rows.flatMap((row) => row[key] ?? []).join()
  return { name: join('name'), ending: join('ending'), having: join('having') }
}

const ROLE_RULES = DATE_NAMES.filter(({ role }) => role).map((row) => ({
  row,
  fits: matchWords(row),
}))

/** The row that gives a name a role, if it has one. */
export const findDateWithRole = perText((name): DateName | undefined => {
  const words = wordsOf(name)
  return ROLE_RULES.find(({ fits }) => fits(words))?.row
})

/** What happened at a date: `closed` for `closedAt` and for `dateClosed`. */
export function readEvent(name: string): string {
  const words = wordsOf(name).split(' ')
  if (words.length > 1 && words[0] === 'date') words.shift()
  while (words.length > 1 && SUFFIXES.includes(words.at(-1) ?? '')) words.pop()
  return words.join(' ')
}
