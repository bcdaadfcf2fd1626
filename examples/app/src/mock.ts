import { setupMockWorker } from '@specmock/msw/browser'
import { mountDevtools } from '@specmock/msw/devtools'
import spec from '../bookshelf.yaml?spec'
import type { operations } from './api-types.ts'

const { api, worker } = await setupMockWorker<operations>(spec, { stateful: true, persist: true })
mountDevtools(api)
await worker.start({ quiet: true })
