import { carryOut } from '../run/carry-out.js'
import { gatherLine } from '../run/load.js'
import type { Noting, OptionsFor, RunOptions, SelfSufficient, WithDeps } from '../run/options.js'
import type { Command } from '../typing/command.js'
import { processArgv, processHost, setExitCode } from './process.js'

/**
 * Runs a program on the real process and sets its exit code. It lets the process end by itself, so no output is cut.
 */
export function main<C extends Command>(this: SelfSufficient<NoInfer<C>>, app: C): Promise<void>
export function main<C extends Command, Given = WithDeps>(
  this: SelfSufficient<NoInfer<C>, NoInfer<Given>>,
  app: C,
  options: Noting<Given, OptionsFor<C> | undefined>,
): Promise<void>
export async function main(app: Command, options?: RunOptions): Promise<void> {
  const [argv, host] = [options?.argv ?? processArgv(), processHost()]
  setExitCode(await carryOut(gatherLine(app, argv, host, options), host, options, argv))
}
