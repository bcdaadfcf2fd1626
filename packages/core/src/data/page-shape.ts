import { squash } from '../json/names.ts'
import { remember } from '../json/values.ts'
import type { Shape } from '../schema/shape.ts'
import { either } from './meaning.ts'

/** Squashed names that only a page of a list has. */
const PAGING_NAME = either(
  /^(current|next|total)?pages?(size|number|index|count|token|info)?$|perpage$/,
  /^(limit|offset|skip|has(more|next\w*)|next|(next)?cursor|pagination|paging|pageable)$/,
)

const cache = new WeakMap<Shape, boolean>()

/** Whether an object says which page of a list it is. */
export const hasPagingFields = (shape: Shape): boolean =>
  remember(cache, shape, () => shape.propertyNames.some((name) => PAGING_NAME.test(squash(name))))
