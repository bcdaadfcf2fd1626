export {
  build,
  buildList,
  defineFactory,
  type Factory,
  type FactoryContext,
  factoryFromSchema,
} from './factory.ts'
export { type GenerateOptions, generateFromSchema } from './standalone.ts'
