// A hook is a function that an option puts on a command, and that the core calls at a fixed point. The option brings
// the code, so only the programs that use the option bundle it.

import type { ParseError } from './error.js'
import type { Staging } from './job.js'
import type { Level, Slot } from './level.js'
import type { Match } from './match.js'
import type { Need } from './need.js'
import type { Reading } from './node.js'
import type { AnyResult } from './result.js'
import type { HelpLayout } from './screen.js'
import type { Inquiry } from './source.js'
import type { Warning } from './warning.js'

/** The words to parse in place of those that were typed, such as the contents of `@file` in place of its name. */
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
   * Is called once the World lacks nothing else for a result. It gives the final result, or the needs for the replies
   * that it wants first. Keep this signature as it is: the asker may come from a plugin that brings an older release of
   * the package, and its confirmations must still hold.
   */
  readonly review: (match: Match, inquiry: Inquiry, result: AnyResult) => AnyResult | Array<Need>
}

/** Finds the value of a flag that words for other slots may give too. */
export interface SlotReader {
  /** Those slots, and its own. */
  readonly kin: ReadonlyArray<Slot>
  readonly read: (match: Match, inquiry: Inquiry, slot: Slot) => Reading
}

/** What may be shown of one command line and its sources. */
export interface Masking {
  /** Whether the value of a flag or positional is a secret, or holds one. */
  readonly isSecret: (slot: Slot) => boolean
  /** A text with `***` for each secret in it. */
  readonly text: (text: string) => string
  /** The same error or warning with no secret in it, and no credentials of a URL. */
  readonly error: (error: ParseError) => ParseError
  readonly warning: (warning: Warning) => Warning
}

/** Finds the value of the selected command's flag by its name. */
export type FlagReader = (name: string) => Partial<Pick<Reading, 'value' | 'origin'>> | undefined

/**
 * The hooks of a command also hold for the commands below it. If several commands on a path set the same hook, the one
 * nearest to the selected command counts. `expand` and `stagings` are the exceptions.
 */
export interface Hooks {
  /** Replaces the words before they are matched. Only the root's is called. Its errors and needs go to the inquiry. */
  readonly expand?: (root: Level, argv: ReadonlyArray<string>, inquiry: Inquiry) => Expansion
  /** Asks a person for missing values, and may hold back a result until it is confirmed. */
  readonly asker?: Asker
  /** Gives some slots on the path to a command another reader than the usual one. It is called once for the level. */
  readonly readers?: (level: Level) => ReadonlyMap<Slot, SlotReader> | undefined
  /** Turns colour on or off for all output. Undefined leaves that to the host. */
  readonly color?: (read: FlagReader) => boolean | undefined
  /** Replaces the help screen. */
  readonly layout?: HelpLayout
  /**
   * Functions that change how the action runs. Those of every command on the path apply, the root's first. One that
   * several commands have applies only once.
   */
  readonly stagings?: ReadonlyArray<Staging>
}
