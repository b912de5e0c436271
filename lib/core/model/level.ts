// The types of the plan: a level for each command, and a slot for each flag or positional. `plan/` makes them.

import type { Hooks, SlotReader } from './hooks.js'
import type { CommandNode, Input, ParamNode } from './node.js'
import type { Origin } from './origin.js'
import type { SourceNode } from './source.js'

/** A flag or positional in its place in the tree. */
export interface Slot {
  readonly param: ParamNode
  /**
   * Its index in the arrays in which a parse keeps what it finds. Slots are numbered from the root down, so the numbers
   * are unique only along one path of commands.
   */
  readonly id: number
  readonly key: string
  /** How messages name it: `--env` or `<target>`. */
  label: string
  /** The command that declares it, and that command's path. */
  readonly level: Level
  readonly command: string
  /** Its own sources, then those of the commands from the nearest to the root. */
  readonly sources: ReadonlyArray<SourceNode>
  /** Whether its value is always the same when argv does not give it, so that results can share that value. */
  readonly constant: boolean
  /** How many words its value takes, if that is a tuple. */
  readonly width: number | undefined
  /** Whether the flag must leave this word alone, and not take it as a value. It replaces the usual `stopsValue`. */
  stops?: (level: Level, word: string) => boolean
  /**
   * Set by `asGreedy`. A repeated flag then takes several words, as in `--files a b`, and a flag with an implicit value
   * takes the next word if it can.
   */
  greedy?: true
}

/** One flag in a word, with the text attached to it. It has no slot if the level does not accept it. */
export interface Token {
  readonly spelling: string
  readonly slot: Slot | undefined
  readonly attached: string | undefined
  /** For an ambiguous abbreviation, the spellings that start with it. */
  readonly fits?: ReadonlyArray<string>
}

/** What the warning for a former name says. */
export interface Renamed {
  readonly name: string
  readonly label: string
  readonly message: string
}

/**
 * Splits a word into flags, of which only the last can be unknown. Undefined passes the word to the next lexer, and a
 * word that no lexer takes is data.
 */
export type Lexer = (level: Level, word: string) => Array<Token> | undefined

/** The table that the syntaxes of one command fill. The matcher knows of a syntax only through what it finds here. */
export interface Grammar {
  /** Tried before the usual lexer, on each word that is not exactly a spelling. */
  lexers?: ReadonlyArray<Lexer>
  /** Tried on the command's first word only, before any other lexer. */
  lexFirst?: Lexer
  /**
   * Whether `name=value` is a way to write a flag. If so, a word of that form which names no flag is an error, unless a
   * positional has room for it.
   */
  keyValue?: true
  /** Whether the first positional ends the flags. */
  flagsFirst?: true
  /** The positional that takes the words after `--`. */
  afterDashes?: Slot
  /** Whether a word such as `-abc` is always one flag, and never the letters `-a -b -c`. */
  singleDash?: true
  /** The spellings that take the rest of their word, as `--define:` does. They are not among the level's `flags`. */
  prefixes?: Map<string, Slot>
  /** The flag spellings and subcommand names that work but are not shown, each with its warning if it has one. */
  unlisted?: Map<string, Renamed | undefined>
  /** Whether an unknown flag is a positional. */
  passesUnknown?: true
  /** The positionals before the name of a subcommand. */
  leading?: ReadonlyArray<Slot>
  /** Which of the `leading` positionals takes this word, if any does. `next` is the word after it. */
  leader?: (level: Level, isGiven: (slot: Slot) => boolean, word: string, next?: string) => Slot | undefined
  /** The names of the subcommands that a word could be an abbreviation of. */
  commandsStarting?: (level: Level, word: string) => Array<string>
}

/**
 * A way of writing words beyond the usual grammar. Its `plan` runs when a level is made: it fills the level's tables,
 * and adds any definition mistakes to the level's `problems`.
 */
export type Syntax = {
  readonly _tag:
    | 'KeyValue'
    | 'NumberShorthand'
    | 'AfterDashes'
    | 'FlagsFirst'
    | 'DashlessFlags'
    | 'Spelling'
    | 'SingleDash'
    | 'FormerName'
    | 'Greedy'
    | 'Verbatim'
    | 'UnknownFlags'
    | 'Leading'
    | 'Abbreviations'
    | 'ResponseFiles'
    | 'ParentWords'
  /** Its text in help. That stands before the label of a flag or positional, or among the rules of a command. */
  readonly text?: string
  /** Whether it also holds for the commands below. */
  readonly inherited?: true
} & (
  | { readonly on: 'command'; readonly plan: (level: Level) => void }
  | { readonly on: 'subcommand'; readonly plan: (above: Level, node: CommandNode) => void }
  | { readonly on: 'param'; readonly plan: (level: Level, slot: Slot) => void }
)

/** A command in its place in the tree, with the tables that words are looked up in. */
export interface Level {
  readonly node: CommandNode
  readonly parent: Level | undefined
  /** Real names joined by spaces, `''` for the root. */
  readonly path: string
  /** The levels from the root to this one. */
  readonly chain: Array<Level>
  /**
   * This command's own flags and positionals, built-in flags included. A flag of `withInherited` is left out if a
   * command above supplies it.
   */
  readonly slots: Array<Slot>
  /** The positionals that words are dealt out to. */
  readonly args: Array<Slot>
  /** The global flags of the commands above, then its own `slots`. Built-in flags are left out. */
  readonly visible: Array<Slot>
  /**
   * The input and origins when no visible slot is given a value. A parse starts from a copy of them, and need not work
   * out again the field of a `constant` slot.
   */
  readonly blank: { readonly input: Input; readonly origins: Record<string, Origin> }
  /** The visible slots by name. */
  readonly named: Map<string, Slot>
  /** Every spelling that is accepted here, dashes included. */
  readonly flags: Map<string, Slot>
  /** The generated `--no-name` spellings among them. */
  readonly negations: Array<string>
  /** Its subcommands by name and alias, built-in ones included. The built-in `help` has no node, so it is not here. */
  readonly commands: Map<string, CommandNode>
  readonly isGroup: boolean
  /** Whether it has the built-in help, and whether the commands below may have it. */
  readonly help: boolean
  readonly helpBelow: boolean
  /** The largest edit distance of a suggestion. */
  readonly distance: number
  readonly sources: ReadonlyArray<SourceNode>
  /** Its own syntaxes and those that it inherits. */
  readonly syntaxes: ReadonlyArray<Syntax>
  readonly grammar: Grammar
  /** Its own hooks and those from above. */
  readonly hooks: Hooks
  /** What its `readers` hook gave. */
  readers: ReadonlyMap<Slot, SlotReader> | undefined
  /** Its definition mistakes. */
  readonly problems: Array<string>
  /** The mistakes in the syntaxes of its built-in flags. Those give way, so only `lint` reports these. */
  readonly doubts: Array<string>
  /** How many slots this level and those above it have, which is also the id of the next slot to be made. */
  size: number
  /** The levels of the subcommands that have been entered. */
  below: Map<CommandNode, Level> | undefined
}

/** Whether a level, flag or positional has a syntax. */
export const hasSyntax = ({ syntaxes }: Level | CommandNode | ParamNode, tag: Syntax['_tag']): boolean =>
  !!syntaxes?.some(({ _tag }) => _tag === tag)
