import { patternTexts, wholeFaker } from '../../data/engine/extras.ts'
import { engine, loadLocale } from '../../data/lazy.ts'
import { listBodies } from '../../response/lazy.ts'
import { getAdapter } from '../adapter/adapter.ts'
import { answering } from '../pipeline/respond.ts'
import type { MockApi } from '../types.ts'

/**
 * Loads now what a first request would. In a test that time would count against short waits, such
 * as Testing Library's one second. A failure is left for the request that needs the part to report.
 */
export async function preload(api: MockApi): Promise<void> {
  const adapter = getAdapter(api)
  await Promise.allSettled([
    ...[answering, engine, listBodies, wholeFaker, patternTexts].map((module) => module.load()),
    loadLocale(adapter.options.data?.locale),
    adapter.open(),
  ])
}
