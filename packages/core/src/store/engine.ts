// The parts of the store that load on first use. They need the generator and the validator.

export { summariseModel } from '../model/describe.ts'
export { getModel } from '../model/model.ts'
export { answerFromStore } from './answer.ts'
export { isInUse } from './collections.ts'
export { createItem, getItem, listItems, openNamed, removeItem, updateItem } from './direct.ts'
export { restoreStore } from './restore.ts'
export { applySeeds } from './seed.ts'
export { saveStore } from './snapshot.ts'
export { readPage } from './table-page.ts'
