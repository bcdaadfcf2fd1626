import { squash } from '../json/names.ts'
import { perShape } from '../schema/per-shape.ts'
import { either } from './meaning.ts'

/** Squashed names that only a page of a list has. */
const PAGING_NAME = either(
  /^(current|next|total)?pages?(size|number|index|count|token|info)?$|perpage$/,
  /^(limit|offset|skip|has(more|next\w*)|next|(next)?cursor|pagination|paging|pageable)$/,
)

/** Whether an object says which page of a list it is. */
export const hasPagingFields = perShape((shape) =>
  shape.propertyNames.some((name) => PAGING_NAME.test(squash(name))),
)
