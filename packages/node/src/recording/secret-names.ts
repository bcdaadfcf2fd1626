const SECRET_NAMES = [
  /authorization|cookie|passw(or)?d|passphrase|secret|credential|signature|[cx]srf/i,
  /(api|access|private|subscription)[-_]?key/i,
  /^(key|sig|pwd|jwt|auth|x-auth.*)$/i,
  /session[-_]?(id|key)?$/i,
  // A token for paging is no secret, and a replay needs it.
  /(?<!(page|pagination|next|skip|continuation|sync)[-_]?)token$/i,
  /^((access|refresh|auth|api|id)[-_]?)tokens$/i,
]
const PAGING_HOLDER = /^(page|paging|pagination|next|cursor)$/i

/** Tells the names of credentials. Unusual names have to be listed. */
export class SecretNames {
  private readonly listed: Set<string>

  constructor(listed: readonly string[]) {
    this.listed = new Set(listed.map((name) => name.toLowerCase()))
  }

  /** A field of a body, in the object named `holder`. */
  isField(name: string, holder = ''): boolean {
    if (this.listed.has(name.toLowerCase())) return true
    // In a body, `key` is far more often data than a credential.
    if (name === 'key' || (name === 'token' && PAGING_HOLDER.test(holder))) return false
    return SECRET_NAMES.some((pattern) => pattern.test(name))
  }

  /** A form's field, whose name may have several levels: `user[token]`, `user.token`. */
  isFormField(name: string): boolean {
    const keys = name.split(/[[\].]+/).filter(Boolean)
    return this.isField(name) || keys.some((key, index) => this.isField(key, keys[index - 1]))
  }

  /** A header or a query parameter. */
  isParameter(name: string): boolean {
    return name === 'key' || this.isFormField(name)
  }
}
