// What the words of a command line say, before any of them is decoded.

import type { ParseError } from './error.js'
import type { Level, Renamed, Slot, Token } from './level.js'
import type { ParamNode } from './node.js'

/** One use of a flag. `word` is true for a bare flag and false for a bare `--no-name`. */
export interface Use {
  readonly index: number
  readonly word: string | boolean
  /** The index of the last word that it took. */
  readonly last: number
  /** Given as `--no-name=word`. */
  readonly negated?: boolean
  /** In place of `word`, a whole list that did not come from argv. It may be empty, and no separator splits its items. */
  readonly items?: ReadonlyArray<string>
}

/** A use, or for a positional only its index in argv: a glob can make hundreds of thousands of them. */
export type Occurrence = Use | number

/** Something that the matcher cannot place. It stops after that word, and diagnosis works out what was meant. */
export type Misfit =
  /** The last of the word's flags is unknown. */
  | { readonly _tag: 'Unknown'; readonly word: string; readonly tokens: ReadonlyArray<Token> }
  /** The token is the start of several flags. */
  | { readonly _tag: 'Ambiguous'; readonly token: Token }
  /** A text with spaces reads as flags, as `"-he is"` does. */
  | { readonly _tag: 'Prose' }
  /** A long flag with one dash reads as letters, and the last takes the rest as its value: `-name` as `-n ame`. */
  | { readonly _tag: 'OneDash'; readonly word: string; readonly attached: string }
  /** The word starts with an en or em dash. */
  | { readonly _tag: 'Typographic'; readonly word: string }
  /** The word at `index` is the last before a value that is not there, or that has only `taken` of its words. */
  | { readonly _tag: 'Value'; readonly slot: Slot; readonly index: number; readonly taken: number }
  /** It is no flag, but looks like one, or stands where a command should. */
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
  /** By slot id. */
  readonly given: Array<Array<Occurrence> | undefined>
  /** The indexes of the positional words, which are dealt out at the end. */
  readonly positionals: Array<number>
  /** How many of them are unknown flags that are passed on. */
  passed: number
  /** The former names that were used. */
  renamed: Set<Renamed> | undefined
  /** The version and action flags that were seen, in order. */
  readonly triggers: Array<Slot>
  /** How help was asked for. With only the `help` command, an unknown command is still an error. */
  help: 'flag' | 'command' | undefined
  advanced: boolean
  /** Whether all further words are data. */
  ended: boolean
  /** The index of the `--` that ended the flags, or -1. */
  dashes: number
  /** Those that diagnosis has yet to see. */
  misfits: Array<Misfit> | undefined

  // The rest is for diagnosis to write.
  readonly errors: Array<ParseError>
  /** What an error is already about, so that it is not also missing. */
  excused: Set<ParamNode> | undefined
  /** The indexes of the words after unknown flags, which may be their values. */
  doubtful: Set<number> | undefined
  /** The flag whose value the words end before, and how many words of it they have. */
  waiting: { readonly slot: Slot; readonly taken: number } | undefined
  /** After an unknown command, when only the flags that hold for any command are still read. */
  lost: boolean
}
