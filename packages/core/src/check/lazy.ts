import type { Spec } from '../spec/spec.ts'
import type { Finding } from './finding.ts'

/** What is wrong with a spec, or with its references and rules. The checks load only now. */
export async function checkSpec(spec: Spec, scope: 'all' | 'rules' = 'all'): Promise<Finding[]> {
  return (await import('./check.ts')).findMistakes(spec, scope)
}
