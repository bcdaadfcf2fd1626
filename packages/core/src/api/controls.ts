import type { DataSize } from '../data/options.ts'
import type { Seed } from '../data/random.ts'
import { toSeed } from '../data/random.ts'
import type { DataConfig } from '../response/data-config.ts'
import type { Delay, Reply } from '../response/reply.ts'
import type { Operation } from '../spec/operation.ts'

/** Choices made in the panel. They take precedence over the options, and outlast `reset()`. */
export interface Controls {
  seed?: Seed
  size?: DataSize
  delay?: Delay
  /** A reply that has only a `delay` slows the operation down, and does not answer for it. */
  forced?: ReadonlyMap<Operation, Reply>
}

/** The configured data options, with the panel's seed and size where it has chosen them. */
export function withControls(configured: DataConfig, { seed, size }: Controls): DataConfig {
  return {
    ...configured,
    seed: seed === undefined ? configured.seed : toSeed(seed),
    options: { ...configured.options, size: size ?? configured.options.size },
  }
}
