import type { Task } from 'fp-ts/lib/Task.js'
import type { Command } from '../typing/command.js'
import { executeResult } from './execute.js'
import { type Host, waitFor } from './host.js'
import { gather } from './load.js'
import type { OptionsFor, OptionsWithDeps, RunOptions, SelfSufficient } from './options.js'
import { processArgv, processHost, setExitCode } from './process.js'

/** `run` over the untyped tree. */
export const runWords = async (
  app: Command,
  argv: ReadonlyArray<string>,
  host: Host,
  options?: RunOptions,
): Promise<number> =>
  executeResult(
    app,
    waitFor(host, () => gather(app, argv, host)),
    host,
    options,
  )

/** Loads, parses and executes a command line on a host, and gives the exit code. */
export function run<C extends Command>(
  app: SelfSufficient<C> & C,
  argv: ReadonlyArray<string>,
  host: Host,
  options?: OptionsFor<C>,
): Task<number>
export function run<C extends Command>(
  app: C,
  argv: ReadonlyArray<string>,
  host: Host,
  options: OptionsWithDeps<C>,
): Task<number>
export function run(app: Command, argv: ReadonlyArray<string>, host: Host, options?: RunOptions): Task<number> {
  return () => runWords(app, argv, host, options)
}

/** Runs a program on the real process and sets its exit code. It lets the process end by itself, so no output is cut. */
export function main<C extends Command>(app: SelfSufficient<C> & C, options?: OptionsFor<C>): Promise<void>
export function main<C extends Command>(app: C, options: OptionsWithDeps<C>): Promise<void>
export async function main(app: Command, options?: RunOptions): Promise<void> {
  setExitCode(await runWords(app, options?.argv ?? processArgv(), processHost(), options))
}
