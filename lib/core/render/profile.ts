// What help knows of a command or of a flag, as one record each, for the add-ons that describe a program in other
// forms.
import type { Level, Slot } from '../model/level.js'
import type { CommandNode } from '../model/node.js'
import { examplesOf } from '../parse/examples.js'
import { childLevel } from '../plan/level.js'
import { argLabel, flagLabel, negationsOf, prefixesOf, repeats, spellingsOf, usageOf } from '../plan/outline.js'
import { implicitWord } from '../plan/shown.js'
import { argsOf, defaultOf, flagsOf, hasHelpCommand, subcommandsOf } from '../plan/tree.js'

/** How a flag or positional is written and listed under one command. */
export interface SlotProfile {
  /** Its spellings and its value. Dots follow one that may be repeated. */
  readonly label: string
  /** The spellings with one dash come first, and those that take the rest of their word come last. */
  readonly spellings: Array<string>
  readonly negations: Array<string>
  /** The word that the bare flag stands for, unless it is a secret or cannot be written. */
  readonly implicit: string | undefined
}

/** The profile of a slot that a command accepts. */
export const slotProfile = (level: Level, slot: Slot): SlotProfile => {
  const { param } = slot
  return {
    label: param._tag === 'Arg' ? argLabel(param) : flagLabel(level, slot) + (repeats(param) ? '...' : ''),
    spellings: [...spellingsOf(level, slot), ...prefixesOf(level, slot)],
    negations: negationsOf(level, slot),
    implicit: implicitWord(param),
  }
}

/** How a command is called and what it lists, hidden things included. */
export interface LevelProfile {
  readonly usage: string
  readonly subcommands: ReadonlyArray<Level>
  readonly byDefault: Level | undefined
  /** Whether it has the built-in `help` command. */
  readonly helpCommand: boolean
  readonly args: ReadonlyArray<Slot>
  readonly flags: ReadonlyArray<Slot>
  readonly examples: ReturnType<typeof examplesOf>
}

/**
 * The profile of a command, in a program of this name. It has only the subcommands that `keep` accepts, and makes no
 * levels for the others.
 */
export const levelProfile = (level: Level, program: string, keep: (node: CommandNode) => boolean): LevelProfile => ({
  usage: usageOf(level, program),
  subcommands: subcommandsOf(level)
    .filter(keep)
    .map((node) => childLevel(level, node)),
  byDefault: defaultOf(level),
  helpCommand: hasHelpCommand(level),
  args: argsOf(level),
  flags: flagsOf(level),
  examples: examplesOf(level, program),
})
