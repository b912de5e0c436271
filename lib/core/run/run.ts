import type { Task } from 'fp-ts/lib/Task.js'
import type { Command } from '../typing/command.js'
import { executeResult } from './execute.js'
import { type Host, waitFor } from './host.js'
import { gather } from './load.js'
import type { Noting, OptionsFor, RunOptions, SelfSufficient, WithDeps } from './options.js'

/** `run` over the untyped tree. */
export const runWords = async (
  app: Command,
  argv: ReadonlyArray<string>,
  host: Host,
  options?: RunOptions,
): Promise<number> =>
  executeResult(
    app,
    waitFor(host, () => gather(app, argv, host, options)),
    host,
    options,
    argv,
  )

/** Loads, parses and executes a command line on a host, and gives the exit code. */
export function run<C extends Command>(
  this: SelfSufficient<NoInfer<C>>,
  app: C,
  argv: ReadonlyArray<string>,
  host: Host,
): Task<number>
export function run<C extends Command, Given = WithDeps>(
  this: SelfSufficient<NoInfer<C>, NoInfer<Given>>,
  app: C,
  argv: ReadonlyArray<string>,
  host: Host,
  options: Noting<Given, OptionsFor<C> | undefined>,
): Task<number>
export function run(app: Command, argv: ReadonlyArray<string>, host: Host, options?: RunOptions): Task<number> {
  return () => runWords(app, argv, host, options)
}
