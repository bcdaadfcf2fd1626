import type { Spec } from '../spec/spec.ts'
import type { Finding } from './finding.ts'

/** Everything that is wrong with a spec. The checks load only when this is called. */
export async function checkSpec(spec: Spec): Promise<Finding[]> {
  return (await import('./check.ts')).findMistakes(spec)
}
