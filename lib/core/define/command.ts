import type { CommandLadder } from '../typing/ladder.js'
import { build } from './amend.js'
import { lazy } from './lazy.js'

/** The constructor of commands. */
export const command: {
  /** Makes a frozen command from its name and options, applied from left to right. */
  readonly new: CommandLadder
  /**
   * A subcommand that is loaded only when a command line enters it. The options are those that a list of commands
   * shows.
   */
  readonly lazy: typeof lazy
} = {
  lazy,
  new: (name: string, ...options: Array<unknown>) =>
    build({ _tag: 'Command', name, params: Object.freeze([]) }, options),
}
