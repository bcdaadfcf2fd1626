import { squash, wordsOf } from '../../json/names.ts'
import type { Place } from '../engine/run.ts'
import type { Maker } from './maker.ts'
import { findClearMeaning, findConventionalMeaning, findVagueMeaning } from './string-meanings.ts'
import { decimal, email, url } from './tables/standards.ts'

/** A squashed name, the squashed name of a sibling, and what the two together imply. */
const RULES: [name: RegExp, sibling: RegExp, maker: Maker][] = [
  [/state$/, /city$|zip(code)?$|post(al)?code$/, (v) => v.faker.location.state()],
  [/^(shipping|delivery|value|net|gross|base)$/, /^(subtotal|currency(code)?)$/, decimal],
  [/^key$/, /^value$/, (v) => v.topic],
  [/^(from|to)$/, /^(subject|cc|bcc)$/, email],
  [/^(first|last)$/, /^(self|prev|previous)$/, url],
]

/** Names that stand for the object itself, as the `value` of an email address does. */
const OWN_VALUE_NAME = /^(value|display|formatted|string|full|long_?form)$/i
const OWN_VALUE_SUBJECT =
  /\b(e ?mail|phone|url|date|address|language|country|colou?r)( (number|address))?$/

const isUrlName = (name: string): boolean => /(href|ur[li])$/i.test(name)

/** The meaning that a name has because of the object that it is in. */
export function meaningBySiblings({ name, subject, owner }: Place): Maker | undefined {
  const squashed = squash(name)
  for (const [namePattern, siblingPattern, maker] of RULES) {
    if (!namePattern.test(squashed)) continue
    if (owner?.propertyNames.some((sibling) => siblingPattern.test(squash(sibling)))) return maker
  }
  const place = { subject, name }
  if (findClearMeaning(place) ?? findVagueMeaning(place)) return undefined
  const subjectWords = wordsOf(subject)
  // A single link has properties such as `rel`, but each property of `links` is a URL.
  if (/\b(link|url)s?$/.test(subjectWords) && !owner?.propertyNames.some(isUrlName))
    return findConventionalMeaning(place) ?? url
  if (!OWN_VALUE_NAME.test(name) || !OWN_VALUE_SUBJECT.test(subjectWords)) return undefined
  const asName = { subject: '', name: subjectWords }
  return findClearMeaning(asName) ?? findVagueMeaning(asName)
}
