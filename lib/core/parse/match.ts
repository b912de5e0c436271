// What the words of a command line say, before any of them is decoded.

import type { ParseError } from '../model/error.js'
import type { Level, Renamed, Slot, Token } from '../model/level.js'
import type { ParamNode } from '../model/node.js'

/** One use of a flag. `word` is true for a bare flag and false for a bare `--no-name`. */
export interface Use {
  readonly index: number
  readonly word: string | boolean
  /** The index of the last word that it took. */
  readonly last: number
  /** Given as `--no-name=word`. */
  readonly negated?: boolean
}

/** A use, or for a positional only its index in argv: a glob can make hundreds of thousands of them. */
export type Occurrence = Use | number

/** Something that the matcher cannot place. It stops after that word, and diagnosis works out what was meant. */
export type Misfit =
  /** The last of the tokens is unknown. */
  | { readonly _tag: 'Flag'; readonly word: string; readonly tokens: ReadonlyArray<Token> }
  /** The word at `index` is the last before a value that is not there, or that has only `taken` of its words. */
  | { readonly _tag: 'Value'; readonly slot: Slot; readonly index: number; readonly taken: number }
  /** It is no flag, but looks like one, or stands where a command should. */
  | { readonly _tag: 'Word'; readonly word: string }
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

/** A match of no words yet. */
export const startMatch = (level: Level, argv: ReadonlyArray<string>): Match => ({
  argv,
  index: 0,
  next: 0,
  level,
  first: 0,
  implied: undefined,
  // Room for most commands, as an array that grows by leaps is slow.
  given: new Array(16),
  positionals: [],
  passed: 0,
  renamed: undefined,
  triggers: [],
  help: undefined,
  advanced: false,
  ended: false,
  dashes: -1,
  misfits: undefined,
  errors: [],
  excused: undefined,
  doubtful: undefined,
  waiting: undefined,
  lost: false,
})

const isTrigger = (param: ParamNode): boolean => !!param.action || param.version !== undefined

/** Notes that an error is about this flag. A version or action flag is never missing, and wins over the error. */
export const excuse = (match: Match, param: ParamNode): void => {
  if (isTrigger(param)) return
  match.excused ??= new Set()
  match.excused.add(param)
}

/** Notes what cannot be placed. */
export const misfit = (match: Match, found: Misfit): void => {
  match.misfits ??= []
  match.misfits.push(found)
}

/** Notes the name that a flag or command was given by, in case it is a former one. */
export const noteName = (match: Match, name: string): void => {
  const renamed = match.level.grammar.unlisted?.get(name)
  if (!renamed) return
  match.renamed ??= new Set()
  match.renamed.add(renamed)
}

/** Where in argv an occurrence is. */
export const indexOf = (one: Occurrence): number => (typeof one === 'number' ? one : one.index)

/** What an occurrence says. */
export const wordOf = ({ argv }: Match, one: Occurrence): Use['word'] =>
  typeof one === 'number' ? (argv[one] as string) : one.word

/** Notes the first uses of a flag or positional. */
export const giveAll = (match: Match, slot: Slot, occurrences: Array<Occurrence>): void => {
  match.given[slot.id] = occurrences
  if (isTrigger(slot.param)) match.triggers.push(slot)
}

/** Notes one use of a flag or positional. */
export const give = (match: Match, slot: Slot, occurrence: Occurrence): void => {
  const earlier = match.given[slot.id]
  if (earlier) earlier.push(occurrence)
  else giveAll(match, slot, [occurrence])
}
