import type { Scan, Step } from '../parse/scan-state.js'
import type { CommandNode, Input, ParamNode } from './node.js'
import type { Origin } from './origin.js'
import type { SourceNode } from './source.js'

/** A flag or positional in its place in the tree. */
export interface Slot {
  readonly param: ParamNode
  /** How messages name it: `--env` or `<target>`. */
  readonly label: string
  /** The path of the command that declares it. */
  readonly command: string
  /** Its own sources, then those of the commands from the nearest to the root. */
  readonly sources: ReadonlyArray<SourceNode>
  /** Its number along the path from the root, which indexes what a parse finds. */
  readonly id: number
  readonly key: string
  readonly level: Level
  /** Whether it always has the same value, which results can share, when argv does not give it. */
  readonly constant: boolean
}

/** The input of one command, and where each of its values came from. */
export interface Resolved {
  readonly input: Input
  readonly origins: Record<string, Origin>
}

/** A command in its place in the tree, with the tables that parsing looks words up in. */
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
  readonly blank: Resolved
  /** The visible slots by name. */
  readonly named: Map<string, Slot>
  /** Every spelling that is accepted here, dashes included. */
  readonly flags: Map<string, Slot>
  /** The generated `--no-name` spellings among them. */
  readonly negations: Array<string>
  /** Its subcommands by name and alias, built-in ones included, but for `help`, which has no node. */
  readonly commands: ReadonlyMap<string, CommandNode>
  readonly isGroup: boolean
  /** Whether it has the built-in help, and whether the commands below may have it. */
  readonly help: boolean
  readonly helpBelow: boolean
  readonly keyValue: boolean
  readonly distance: number
  readonly sources: ReadonlyArray<SourceNode>
  /** Its definition mistakes. */
  readonly problems: Array<string>
  /** The flag that a word such as `-5` sets. */
  numbered: Slot | undefined
  /** Reads each word in place of the usual step, where a syntax asks for that. */
  read: ((scan: Scan, word: string, usual: Step) => void) | undefined
  /** The id of the next slot below. */
  size: number
  below: Map<CommandNode, Level> | undefined
}
