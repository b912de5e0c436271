import type { ParseError } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import type { ParamNode } from '../model/node.js'

/** One use of a flag or positional. `word` is true for a bare flag and false for a bare `--no-name`. */
export interface Use {
  readonly index: number
  readonly word: string | boolean
  /** Given as `--no-name=word`. */
  readonly negated?: boolean
}

/** A use, or for a positional only its index in argv: a glob can make hundreds of thousands of them. */
export type Occurrence = Use | number

/** What the words say, before any of them is decoded. */
export interface Scan {
  readonly argv: ReadonlyArray<string>
  /** The index of the word being read. */
  index: number
  /** The selected command. */
  level: Level
  /** By slot id. */
  readonly given: Array<Array<Occurrence> | undefined>
  /** The indexes of the positional words, which are dealt out at the end. */
  readonly positionals: Array<number>
  /** The version and action flags that were seen, in order. */
  readonly triggers: Array<Slot>
  readonly errors: Array<ParseError>
  /** What an error is already about, so that it is not also missing. */
  excused: Set<ParamNode> | undefined
  /** The indexes of the words after unknown flags, which may be their values. */
  doubtful: Set<number> | undefined
  /** How help was asked for. With only the `help` command, an unknown command is still an error. */
  help: 'flag' | 'command' | undefined
  advanced: boolean
  /** Whether all further words are data. */
  ended: boolean
  /** After an unknown command, when only the flags that hold for any command are still read. */
  lost: boolean
}

/** Reads one word, as if it stood at the scan's index. */
export type Step = (scan: Scan, word: string) => void

const isTrigger = (param: ParamNode): boolean => !!param.action || param.version !== undefined

/** Notes that an error is about this flag. A version or action flag is never missing, and wins over the error. */
export const excuse = (scan: Scan, param: ParamNode): void => {
  if (isTrigger(param)) return
  scan.excused ??= new Set()
  scan.excused.add(param)
}

/** Where in argv an occurrence is. */
export const indexOf = (one: Occurrence): number => (typeof one === 'number' ? one : one.index)

/** What an occurrence says. */
export const wordOf = ({ argv }: Scan, one: Occurrence): Use['word'] =>
  typeof one === 'number' ? (argv[one] as string) : one.word

/** Notes the first uses of a flag or positional. */
export const giveAll = (scan: Scan, slot: Slot, occurrences: Array<Occurrence>): void => {
  scan.given[slot.id] = occurrences
  if (isTrigger(slot.param)) scan.triggers.push(slot)
}

/** Notes one use of a flag or positional. */
export const give = (scan: Scan, slot: Slot, occurrence: Occurrence): void => {
  const earlier = scan.given[slot.id]
  if (earlier) earlier.push(occurrence)
  else giveAll(scan, slot, [occurrence])
}
