#!/usr/bin/env node
import { messageOf } from '@specmock/core/internal'
import { CommanderError } from 'commander'
import { printError } from './cli/output.ts'
import { createProgram } from './cli/program.ts'

// A closed pipe, as in `specmock routes | head`, is no failure.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

try {
  await createProgram().parseAsync()
} catch (error) {
  // Commander has already said what is wrong.
  if (!(error instanceof CommanderError)) printError(messageOf(error))
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2
}
