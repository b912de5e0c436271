import type { Task } from 'fp-ts/lib/Task.js'
import type { Host } from '../model/host.js'
import type { Command } from '../typing/command.js'
import { carryOut } from './carry-out.js'
import { gatherLine } from './load.js'
import { attend } from './node-streams.js'
import type { Noting, OptionsFor, RunOptions, SelfSufficient, WithDeps } from './options.js'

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
  return () => carryOut(gatherLine(app, argv, host, options), attend(host), options, argv)
}
