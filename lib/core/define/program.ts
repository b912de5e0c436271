import type { Outside } from '../model/world.js'
import type { Command } from '../typing/command.js'

/** What the library's own action flags receive as their third parameter. */
export interface Program {
  readonly app: Command
  readonly host: Outside & { readonly abandon?: (() => void) | undefined }
  readonly name: string
  /** The options that the runner was given. */
  readonly options: object
}
