import { createLogger } from '../../diagnostics/logger.ts'
import type { Entity } from '../../model/types.ts'
import type { StoreContext } from '../state.ts'

/** Why a field that was sent is not stored, with the remedy. Each continues "…, because". */
const REASONS = {
  undeclared: 'no schema of the item has it. Add it to the schema, or do not send it',
  unread: 'no response with the item has it. Add it to one, or mark it as writeOnly',
  otherVariant: "it belongs to another of the schema's variants",
  unfit: 'the value cannot be given the form that the response declares',
  copy: 'the stored item that it is a copy of says otherwise. Edit that item at its own path',
  parent: 'the path names another parent',
  key: 'an item keeps its key',
  count: "it is counted from other items. To set it, send it in a PATCH without the item's key",
  children:
    'leaving a member out of this list does not delete it. Delete the member at its own path',
}

/** Warns that a field is lost. The logger says each thing once. */
export function warnOfDrop(
  { logger }: StoreContext,
  { home }: Entity,
  position: readonly (string | number)[],
  reason: keyof typeof REASONS,
): void {
  const name = JSON.stringify(position.filter((key) => typeof key === 'string').join('.'))
  logger.warn(`The store did not keep ${name} of ${home.path} as sent, because ${REASONS[reason]}.`)
}

export const withoutWarnings = (context: StoreContext): StoreContext => ({
  ...context,
  logger: createLogger('silent'),
})
