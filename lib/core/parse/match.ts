// Starts a match, makes notes in it, and reads them.

import type { Level, Slot } from '../model/level.js'
import type { Match, Misfit, Occurrence, Use } from '../model/match.js'
import type { ParamNode } from '../model/node.js'

/** A match of no words yet. */
export const startMatch = (level: Level, argv: ReadonlyArray<string>): Match => ({
  argv,
  index: 0,
  next: 0,
  level,
  first: 0,
  implied: undefined,
  // Sixteen slots are enough for most commands, and an array is slow to grow when an index lies far past its end.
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

/**
 * Notes that an error is about this flag or positional, so that it is not also reported as missing. A version or action
 * flag is left out: it is never missing, and a valid use of it has to win over the error.
 */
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

/** The word of an occurrence, or a boolean for a bare flag. */
export const wordOf = ({ argv }: Match, one: Occurrence): Use['word'] =>
  typeof one === 'number' ? (argv[one] as string) : one.word

/** An occurrence in the form of a use. */
export const useOf = ({ argv }: Match, one: Occurrence): Use =>
  typeof one === 'number' ? { index: one, last: one, word: argv[one] as string } : one

/** Each use of a flag or positional, in order. */
export const usesOf = (match: Match, { id }: Slot): Array<Use> =>
  (match.given[id] ?? []).map((one) => useOf(match, one))

/** Notes all the occurrences of a flag or positional that has had none so far. */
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
