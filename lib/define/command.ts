import type { CommandLadder } from '../typing/ladder.js'
import { build } from './amend.js'

/** The constructor of commands. */
export const command: {
  /** Makes a frozen command from its name and options, applied from left to right. */
  readonly new: CommandLadder
} = {
  new: (name: string, ...options: Array<unknown>) =>
    build({ _tag: 'Command', name, params: Object.freeze([]) }, options),
}
