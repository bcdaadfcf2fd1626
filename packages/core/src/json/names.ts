/** `avatarUrl`, `avatar_url` and `AVATAR-URL` all give `avatar url`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})|([A-Za-z])(\d)/g, '$1$3$5 $2$4$6')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim()
}

/** The singular of an English noun, by its ending. */
export function singular(word: string): string {
  if (/(ss|us|is|series|news)$/.test(word)) return word
  return word
    .replace(/people$/, 'person')
    .replace(/(?<!mov|cook)ies$/, 'y')
    .replace(/(ss|x|ch|sh|tus)es$/, '$1')
    .replace(/s$/, '')
}

/** A name in lower case without separators, so that `user_id` and `userId` compare equal. */
export const squash = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '')

export const isIdName = (name: string): boolean =>
  /(^|[_\-. ])(id|ID|Id|uuid|guid|uid|sid)s?$|[a-z\d](Id|ID|Uuid|Guid)s?$/.test(name)

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
