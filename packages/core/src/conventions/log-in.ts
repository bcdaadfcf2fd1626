import { squash } from '../json/names.ts'
import { matchNames } from './words.ts'

// What APIs call their users, and the paths and fields by which those log in.

/** What the collection of users is called, likeliest first. */
export const USER_NOUNS = ['user', 'profile', 'account', 'member', 'person']

/** The fields of a user that they log in with, likeliest first. */
export const LOGIN_FIELDS = ['email', 'username', 'login']

const inAnySpelling = (names: string[]): ((name: string) => boolean) => {
  const matches = matchNames(names)
  return (name) => matches(squash(name))
}

/** A field of a request that says who is logging in, such as `emailAddress`. */
export const namesUser = inAnySpelling(['(user){email,name,login}*', 'identifier', 'user'])

export const namesPassword = inAnySpelling(['*password*'])

/** A path's segment that means a log-in by itself, as in /auth/sign-in. */
export const isLogInWord = inAnySpelling(['login', 'signin', 'logon', 'authenticate'])

/** A last segment that means a log-in only where a password is sent, as in POST /sessions. */
export const mayBeLogInWord = inAnySpelling([
  ...['session(s)', '(access,auth)token(s)', 'auth', 'authentication(s)'],
  ...['jwt', 'local'],
])

/** A path that is about credentials, so that its `create` makes those, as in /auth/jwt/create. */
export const isAboutCredentials = inAnySpelling(['*{auth,jwt,token,session}*'])

export const isRegisterWord = inAnySpelling(['register', 'registration(s)', 'signup'])

/** A path in which `register` is about a user, and not a device or a webhook. */
export const isAboutUsers = inAnySpelling(['*{auth,user,account}*'])

/** An operationId or a summary such as "Register a new user". */
export const speaksOfRegistering = inAnySpelling(['*{regist,signup}*'])
