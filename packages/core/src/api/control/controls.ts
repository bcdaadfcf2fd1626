import type { Seed } from '../../data/engine/random.ts'
import { toSeed } from '../../data/engine/random.ts'
import type { DataSize } from '../../data/options.ts'
import type { RawResponse } from '../../http/response.ts'
import type { DataConfig } from '../../response/data-config.ts'
import type { Delay, Reply } from '../../response/reply.ts'
import type { Operation } from '../../spec/operation.ts'

/** Choices made in the panel. They take precedence over the options, and outlast `reset()`. */
export interface Controls {
  seed?: Seed
  size?: DataSize
  totalItems?: number
  delay?: Delay
  /** A reply that has only a `delay` slows the operation down, and does not answer for it. */
  forced?: ReadonlyMap<Operation, Reply>
  /** Responses that are sent exactly as they were edited. */
  edited?: ReadonlyMap<Operation, RawResponse>
  /** Whether an operation goes to the real server, whatever the options say. */
  real?: ReadonlyMap<Operation, boolean>
}

/** The configured data options, with the panel's in place of those that it has chosen. */
export function withControls(configured: DataConfig, controls: Controls): DataConfig {
  const { options } = configured
  const { seed, size = options.size, totalItems = options.totalItems } = controls
  return {
    ...configured,
    seed: seed === undefined ? configured.seed : toSeed(seed),
    options: { ...options, size, totalItems },
  }
}

/** The name of the override that the panel's choices are. */
export const PANEL = 'panel'

/** What the panel answers in an operation's place, if anything. */
export function forcedResponse(
  { edited, forced }: Controls,
  operation: Operation,
): Reply | RawResponse | undefined {
  const reply = forced?.get(operation)
  const answers = (reply?.statusCode ?? reply?.example ?? reply?.error) !== undefined
  return edited?.get(operation) ?? (answers ? reply : undefined)
}
