// The plan of a definition, as `plan/` makes it and every reader sees it.

import type { Hooks } from './hooks.js'
import type { CommandNode, Input, ParamNode } from './node.js'
import type { Origin } from './origin.js'
import type { SourceNode } from './source.js'

/** A flag or positional in its place in the tree. */
export interface Slot {
  readonly param: ParamNode
  /** Its number along the path from the root, which indexes what a parse finds. */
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
  /** Replaces the usual test of whether the next word is something else than this flag's value. */
  stops?: (level: Level, word: string) => boolean
  /** Whether it takes the words that follow although it could do without them. */
  greedy?: true
}

/** One flag in a word, with the text attached to it. It has no slot if the level does not accept it. */
export interface Token {
  readonly spelling: string
  readonly slot: Slot | undefined
  readonly attached: string | undefined
  /** The spellings that an ambiguous one is the start of. */
  readonly fits?: ReadonlyArray<string>
}

/** What the warning for a former name says. */
export interface Renamed {
  readonly name: string
  readonly label: string
  readonly message: string
}

/** The flags in a word, of which only the last can be unknown. Undefined leaves the word to the next lexer, or as data. */
export type Lexer = (level: Level, word: string) => Array<Token> | undefined

/** What syntaxes enter in the plan of one command. The matcher looks these up, and runs no other code of theirs. */
export interface Grammar {
  /** Tried before the usual lexer, on each word that is not exactly a spelling. */
  lexers?: ReadonlyArray<Lexer>
  /** Tried before all of them on the command's first word. */
  lexFirst?: Lexer
  /** Whether `name=value` is a way to write a flag. Such a word that sets no flag may then be a mistake. */
  keyValue?: true
  /** Whether the first positional ends the flags. */
  flagsFirst?: true
  /** The positional that takes the words after `--`. */
  afterDashes?: Slot
  /** Whether a word with one dash is one flag, never letters. */
  singleDash?: true
  /** The spellings that take the rest of their word, which are not among the level's `flags`. */
  prefixes?: Map<string, Slot>
  /** The spellings and names of commands that work but are not shown, each with its warning if it has one. */
  unlisted?: Map<string, Renamed | undefined>
  /** Whether an unknown flag is a positional. */
  passesUnknown?: true
  /** The positionals before the name of a subcommand. */
  leading?: ReadonlyArray<Slot>
  /** Which of those takes a word, if any does. `next` is the word after it. */
  leader?: (level: Level, isGiven: (slot: Slot) => boolean, word: string, next?: string) => Slot | undefined
  /** The commands that a word which names none could stand for. */
  commandsStarting?: (level: Level, word: string) => Array<string>
}

/** A way of writing words beyond the usual grammar. Its `plan` makes its entries in a level, and adds its mistakes. */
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
    | 'ParentFlags'
  /** What help puts before the label of its flag or positional, or among the rules of its command. */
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
  /** What this command declares, less what it inherits. */
  readonly slots: Array<Slot>
  /** The positionals that words are dealt out to. */
  readonly args: Array<Slot>
  /** The global flags above it, then what it declares. Built-in flags are left out. */
  readonly visible: Array<Slot>
  /** The input and origins of a command line that gives none of them, as far as each is `constant`. */
  readonly blank: { readonly input: Input; readonly origins: Record<string, Origin> }
  /** The visible slots by name. */
  readonly named: Map<string, Slot>
  /** Every spelling that is accepted here, dashes included. */
  readonly flags: Map<string, Slot>
  /** The generated `--no-name` spellings among them. */
  readonly negations: Array<string>
  /** Its subcommands by name and alias, built-in ones included, but for `help`, which has no node. */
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
  /** Its definition mistakes. */
  readonly problems: Array<string>
  /** The id of the next slot below. */
  size: number
  /** The levels of the subcommands that have been entered. */
  below: Map<CommandNode, Level> | undefined
}

/** Whether a level, flag or positional has a syntax. */
export const hasSyntax = ({ syntaxes }: Level | CommandNode | ParamNode, tag: Syntax['_tag']): boolean =>
  !!syntaxes?.some(({ _tag }) => _tag === tag)
