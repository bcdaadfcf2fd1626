import type { AnyOperations } from '@specmock/core'
import type { Sources } from '../files/load-specs.ts'
import type { ServeOptions } from '../serve/serve.ts'

/**
 * What `specmock.config.ts` exports. Paths in it are relative to the file.
 *
 * @example
 * export default { specs: './openapi.yaml', port: 4010, stateful: true } satisfies Config
 */
export interface Config<Operations = AnyOperations> extends ServeOptions<Operations> {
  specs?: Sources
}
