// What the words of a command line say, before any of them is decoded.

import type { ParseError } from './error.js'
import type { Level, Renamed, Slot, Token } from './level.js'
import type { ParamNode } from './node.js'

/** One use of a flag or positional. `word` is true for a bare flag and false for a bare `--no-name`. */
export interface Use {
  readonly index: number
  readonly word: string | boolean
  /** The index of the last word that it took. */
  readonly last: number
  /** Given as `--no-name=word`. */
  readonly negated?: boolean
  /**
   * In place of `word`, a whole list that did not come from argv. It may be empty, and no separator splits its items.
   */
  readonly items?: ReadonlyArray<string>
}

/**
 * A use, or for a positional just the index of its word in argv. A number is cheaper than an object, and a glob can
 * make hundreds of thousands of positionals.
 */
export type Occurrence = Use | number

/** Something that the matcher cannot place. It stops after that word, and diagnosis works out what was meant. */
export type Misfit =
  /** The last of the flags in the word is unknown. */
  | { readonly _tag: 'Unknown'; readonly word: string; readonly tokens: ReadonlyArray<Token> }
  /** The token is an abbreviation that fits several flags. */
  | { readonly _tag: 'Ambiguous'; readonly token: Token }
  /** The word is a text with spaces that happens to read as flags, as `"-he is"` does. */
  | { readonly _tag: 'Prose' }
  /** A long flag with one dash reads as letters, and the last takes the rest as its value: `-name` as `-n ame`. */
  | { readonly _tag: 'OneDash'; readonly word: string; readonly attached: string }
  /** The word starts with an en or em dash. */
  | { readonly _tag: 'Typographic'; readonly word: string }
  /** A flag lacks its value, or has only `taken` of the words of a tuple. `index` is the last word that it read. */
  | { readonly _tag: 'Value'; readonly slot: Slot; readonly index: number; readonly taken: number }
  /** The word stands where a subcommand should but names none, or it has the form `name=value` but sets no flag. */
  | { readonly _tag: 'Word'; readonly word: string }
  /** No flag or positional takes the word at `index`. */
  | { readonly _tag: 'Surplus'; readonly index: number }

/** The state of the matcher, and in the end its result. */
export interface Match {
  readonly argv: ReadonlyArray<string>
  /** The index of the word being placed, and of the first unread one. Neither ever goes back. */
  index: number
  next: number
  /** The selected command, and the index of its first word. */
  level: Level
  first: number
  /** The default commands that were entered although no word named them. */
  implied: ReadonlyArray<Level> | undefined
  /** The occurrences of each flag and positional, by slot id. */
  readonly given: Array<Array<Occurrence> | undefined>
  /** The indexes of the positional words, which are dealt out at the end. */
  readonly positionals: Array<number>
  /** How many of the `positionals` are unknown flags, which `withUnknownFlags` passes on. */
  passed: number
  /** The former names that were used. */
  renamed: Set<Renamed> | undefined
  /** The version and action flags that were seen, in order. */
  readonly triggers: Array<Slot>
  /**
   * How help was asked for. After the `help` command an unknown subcommand is still an error, and with the help flag it
   * is not.
   */
  help: 'flag' | 'command' | undefined
  advanced: boolean
  /** Whether all further words are data. */
  ended: boolean
  /** The index of the `--` that ended the flags, or -1. */
  dashes: number
  /** The misfits that diagnosis has yet to see. */
  misfits: Array<Misfit> | undefined

  // The fields below record mistakes in the command line, and how matching goes on after them.
  readonly errors: Array<ParseError>
  /** The flags and positionals that an error is already about, so that they are not also reported as missing. */
  excused: Set<ParamNode> | undefined
  /** The indexes of the words after unknown flags, which may be their values. */
  doubtful: Set<number> | undefined
  /** The flag that still waits for its value when argv ends, and how many words of that value it has taken. */
  waiting: { readonly slot: Slot; readonly taken: number } | undefined
  /**
   * Whether it is unclear which command was meant, as after an unknown one. Only the flags that would hold for any
   * command are then still read.
   */
  lost: boolean
}
