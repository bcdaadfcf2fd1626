import { ENDINGS, findDateWithRole } from '../conventions/dates.ts'
import { matchWords } from '../conventions/words.ts'
import { getSamples } from '../data/engine/examples.ts'
import { squash, wordsOf } from '../json/names.ts'
import { toText } from '../json/text.ts'
import { getOwn } from '../json/values.ts'
import { firstBranch, isNumeric } from '../schema/branches.ts'
import type { Shape } from '../schema/shape.ts'
import type { FieldRole, ResourceExtension } from './extension.ts'
import type { Entity } from './types.ts'
import { listEnumTexts } from './verbs.ts'

const COUNTED = 'views|likes|comments|replies|followers|following|votes|downloads|forks|watchers'
const REASONS = 'cancelation, cancellation, close, closed, failure, rejection, state'

/** Who ended an item and why, which a new item lacks as it lacks the date. */
const isAboutEnding = matchWords({ name: `{${ENDINGS}} by( id), {${REASONS}} reason` })

/** The roles of fields that are no dates. */
const ROLES: [FieldRole, RegExp][] = [
  // These count what an item is made of, and not what happens to it.
  ['count', /^(?!(page|word|char\w*|line|item|token|seat|max|min)s? ).+ count$/],
  ['count', new RegExp(`^((num|number of|total) )?(${COUNTED})$`)],
  ['slug', /^slug$/],
  ['status', /^(.+ )?status$|^(state|stage|phase)$/],
]

/** The roles that a name could have, likeliest first. */
function guessRoles(name: string): FieldRole[] {
  const dateRole = findDateWithRole(name)?.role
  if (dateRole) return [dateRole]
  const words = wordsOf(name)
  if (isAboutEnding(words)) return ['ended']
  return ROLES.filter(([, pattern]) => pattern.test(words)).map(([role]) => role)
}

function suits(role: FieldRole, name: string, field: Shape): boolean {
  const { type } = firstBranch(field)
  if (role === 'count') return isNumeric(firstBranch(field))
  if (role === 'slug') return type === 'string'
  if (role === 'ended') return type !== 'boolean' && type !== 'array'
  if (role !== 'status') return type === 'string' || isNumeric(firstBranch(field))
  // A `state` may be that of an address, and a `maritalStatus` has no first value.
  const members = listEnumTexts(field)
  if (findInitialStatus(field) !== undefined) return true
  return members.length > 1 && /^status$/i.test(name)
}

/** Values that a status has at the start, likeliest first. */
const INITIAL_STATUSES = [
  /^(new|draft|created|initial\w*)$/,
  /^(open(ed)?|pending|queued|todo|backlog|notstarted|planned|placed|submitted|requested|uploaded)$/,
  /^(requires|awaiting|waiting|pending|scheduled|unpaid|incomplete)/,
  /^(active|available|enabled)$/,
]

/**
 * Undefined where neither the field's enum nor its example has a value that sounds like a start.
 */
export function findInitialStatus(field: Shape): string | undefined {
  const members = listEnumTexts(field)
  const samples = members.length > 0 ? members : getSamples(field).examples.map(toText)
  const found = INITIAL_STATUSES.map((pattern) =>
    samples.find((each) => pattern.test(squash(each))),
  )
  return found.find(Boolean)
}

/** Finds the fields that the server keeps up, such as dates and counts. */
export function inferRoles(entity: Entity, stated: ResourceExtension['fields']): void {
  const { fields, roles } = entity
  for (const name of fields.names) {
    const role =
      getOwn(stated, name) ??
      guessRoles(name).find((each) => suits(each, name, fields.property(name)))
    if (role) roles.set(name, role as FieldRole)
  }
}
