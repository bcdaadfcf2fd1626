import { squash } from '../../json/names.ts'
import type { JsonObject } from '../../json/values.ts'
import { asList, asString, getOwn } from '../../json/values.ts'
import type { Entity } from '../../model/types.ts'
import { isValid } from '../../schema/validate.ts'
import type { StoreContext } from '../state.ts'
import { generateItem, withUnusedKey } from '../tables/generate.ts'
import type { Row, Table } from '../tables/table.ts'
import { findCurrentUser, linkToStored, noteWrite } from '../tables/tables.ts'

// Who is the current user. No password is checked.

const IDENTITY_NAME = /^(user)?(email(address)?|name|login)$|^(identifier|user)$|(email|username)$/

/** The names that a log-in was sent with, each under the field of users that it most likely is. */
function findIdentities(
  sent: JsonObject,
  { fields }: Entity,
): [field: string | undefined, text: string][] {
  return Object.entries(sent).flatMap(([name, text]) => {
    if (typeof text !== 'string' || text === '' || !IDENTITY_NAME.test(squash(name))) return []
    // OAuth's `username` often holds an email address.
    const likely = text.includes('@') ? ['email', 'emailAddress', name] : [name]
    return [[fields.find(...likely, 'username', 'login', 'name'), text]]
  })
}

/** A user who gave only an email address is named after it. */
function withUsername(fields: JsonObject, users: Entity): JsonObject {
  const name = users.fields.find('username', 'login')
  const email = asString(getOwn(fields, users.fields.find('email') ?? ''))
  if (name === undefined || email === undefined || Object.hasOwn(fields, name)) return fields
  const username = email.replace(/@.*/s, '')
  return isValid(users.fields.property(name), username) ? { ...fields, [name]: username } : fields
}

export function makeCurrent(context: StoreContext, table: Table, row: Row): void {
  context.state.currentUsers.set(table.entity, row.key)
  noteWrite(context, table)
}

/** Makes the user whom a request names the current one. An unknown one is created. */
export function logIn(context: StoreContext, table: Table, sent: JsonObject): Row | undefined {
  const { entity } = table
  const identities = findIdentities(sent, entity)
  const names = ['email', 'emailAddress', 'username', 'login'].flatMap(
    (name) => entity.fields.find(name) ?? [],
  )
  const found = identities.flatMap(([field, text]) =>
    [...asList(field), ...names].flatMap((name) => table.find([name], text)),
  )
  const fields = Object.fromEntries(identities.filter(([field]) => field !== undefined))
  if (found.length === 0 && Object.keys(fields).length === 0)
    return findCurrentUser(context, entity)
  const row = found[0] ?? createUser(context, table, fields)
  makeCurrent(context, table, row)
  return row
}

/** A user who logs in has an account already, so all its other fields are filled. */
function createUser(context: StoreContext, table: Table, identity: JsonObject): Row {
  const { entity } = table
  const named = withUsername(identity, entity)
  const fields = table.rows.has(table.readKey(named)) ? identity : named
  const generated = withUnusedKey(context, table, generateItem(context, table))
  const row = table.insert({ ...generated, ...fields }, 'created')
  linkToStored(context, table, [row])
  return row
}
