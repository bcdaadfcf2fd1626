import { nameOfRef } from '../schema/dialect.ts'

/**
 * The name that generated data gives to the target of a reference. It has a file of its own, as
 * `internal` would otherwise bring the code for schemas into the start of every page.
 */
export const readSchemaName = (ref: unknown): string | undefined => nameOfRef({ $ref: ref })
