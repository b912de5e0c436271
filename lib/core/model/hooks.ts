// How an option brings behaviour that the core does not hold, so that only the programs which use it bundle it.

import type { Staging } from './job.js'
import type { Level, Slot } from './level.js'
import type { Match } from './match.js'
import type { Need } from './need.js'
import type { Reading } from './node.js'
import type { AnyResult } from './result.js'
import type { HelpLayout } from './screen.js'
import type { Inquiry } from './source.js'

/** The words that a command line stands for. */
export interface Expansion {
  readonly words: ReadonlyArray<string>
  /** Turns the result for those words into one whose indexes count in the words that were typed. */
  readonly restore: (result: AnyResult) => AnyResult
}

/** The part of a parse that asks a person. */
export interface Asker {
  /** The value that the World holds as a reply, for a slot that neither argv nor a source fills. */
  readonly reply: (match: Match, inquiry: Inquiry, slot: Slot) => Reading | undefined
  /**
   * Has the last word on a result that needs nothing else, or gives the replies that it needs first. The shape is that
   * of the first release, so that a confirmation holds in a plugin which brings another release of the package.
   */
  readonly review: (match: Match, inquiry: Inquiry, result: AnyResult) => AnyResult | Array<Need>
}

/** Finds the value of the selected command's flag by its name. */
export type FlagReader = (name: string) => Partial<Pick<Reading, 'value' | 'origin'>> | undefined

/** A command's hooks hold for it and for the commands below. Where several on a path have one, the nearest counts. */
export interface Hooks {
  /** Replaces the words before they are matched, on the root only. Its errors and needs go to the inquiry. */
  readonly expand?: (root: Level, argv: ReadonlyArray<string>, inquiry: Inquiry) => Expansion
  /** Fills in what is missing, and may hold back a result. */
  readonly asker?: Asker
  /** Turns colour on or off for all output. Undefined leaves that to the host. */
  readonly color?: (read: FlagReader) => boolean | undefined
  /** Replaces the help screen. */
  readonly layout?: HelpLayout
  /** Change how the action runs. Those of all commands on the path apply, the root's first, and each once. */
  readonly stagings?: ReadonlyArray<Staging>
}
