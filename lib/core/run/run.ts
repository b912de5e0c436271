import type { Task } from 'fp-ts/lib/Task.js'
import type { FullHost, Host } from '../model/host.js'
import type { RunSettings } from '../model/job.js'
import type { Command } from '../typing/command.js'
import { carryOut } from './carry-out.js'
import { gather, parserOf } from './load.js'
import type { Noting, OptionsFor, RunOptions, SelfSufficient, WithDeps } from './options.js'
import { waitFor } from './perform.js'

/** `run` for any program, as a promise. */
export const runWords = async (
  app: Command,
  argv: ReadonlyArray<string>,
  host: FullHost,
  options?: RunSettings,
): Promise<number> => {
  const gathered = waitFor(host, () => gather(parserOf(app, argv), host, options))
  return carryOut(gathered, host, options, argv)
}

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
