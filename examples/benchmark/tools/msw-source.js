import { readFileSync } from 'node:fs'
import { fromOpenApi } from '@msw/source/open-api'

export const handlers = (file) => fromOpenApi(JSON.parse(readFileSync(file, 'utf8')))
