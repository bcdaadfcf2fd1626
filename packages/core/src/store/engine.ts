// The parts of the store that load on first use. They need the generator and the validator.

export { summariseModel } from '../model/describe.ts'
export { getModel } from '../model/model.ts'
export { answerFromStore } from './answer.ts'
export { createItem, getItem, listItems, openNamed, removeItem, updateItem } from './direct.ts'
export { restoreStore } from './persist/restore.ts'
export { saveStore } from './persist/snapshot.ts'
export { readPage } from './read/table-page.ts'
export { isInUse } from './tables/collections.ts'
export { applySeeds } from './write/seed.ts'
