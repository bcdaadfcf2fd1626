import { marksPage, toPagingKey } from '../../conventions/paging.ts'
import { perShape } from '../../schema/per-shape.ts'

/** Whether an object says which page of a list it is. */
export const hasPagingFields = perShape((shape) =>
  shape.propertyNames.some((name) => marksPage(toPagingKey(name))),
)
