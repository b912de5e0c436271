// Gives a flag its value, from its own word or from those that follow.

import type { Slot, Token } from '../model/level.js'
import type { Match } from '../model/match.js'
import { takesWord } from '../model/param.js'
import { isHelp, isNegation } from '../plan/tree.js'
import { joinParts } from '../text/parts.js'
import { hintsOf } from '../value/hints.js'
import { stopsValue } from './lex.js'
import { give, misfit, noteName } from './match.js'

/** Whether a flag that wants a word takes the next one. */
const canTake = ({ argv, next, level }: Match, { stops = stopsValue }: Slot): boolean =>
  next < argv.length && !stops(level, argv[next] as string)

/** Takes the words of one value: one, or as many as a tuple has. */
const takeValue = (match: Match, slot: Slot, attached: string | undefined): void => {
  const { argv, index, next } = match
  const count = slot.width ?? 1
  let taken = attached === undefined ? 0 : 1
  for (; taken < count && canTake(match, slot); taken++) match.next++
  const last = match.next - 1
  const word =
    slot.width !== undefined
      ? joinParts([attached ?? [], argv.slice(next, match.next)].flat())
      : (attached ?? (argv[last] as string))
  if (taken < count) misfit(match, { _tag: 'Value', slot, index: last, taken })
  else give(match, slot, { index, last, word, negated: false })
}

/** Passes over the words that a flag would take, without giving them to it. */
export const skipValue = (match: Match, slot: Slot, attached: string | undefined): void => {
  const { param, greedy, width = 1 } = slot
  let count = 0
  if (attached !== undefined) count = width - 1
  else if (greedy && param.repeated) count = Infinity
  else if (greedy || takesWord(param)) count = width
  while (count-- > 0 && canTake(match, slot)) match.next++
}

/** Takes one flag that the level accepts. */
export const takeFlag = (match: Match, slot: Slot, spelling: string, attached: string | undefined): void => {
  const { argv, level, index } = match
  const { param } = slot
  const negated = !!param.negatable && isNegation(level, spelling)
  noteName(match, spelling)
  if (isHelp(slot)) match.help = 'flag'
  else if (match.lost && !param.scope && !param.action && !param.builtin) return
  else if (param.mode === 'rest' && match.next < argv.length)
    while (match.next < argv.length) give(match, slot, { index, last: match.next, word: argv[match.next++] as string })
  // Only a boolean has an opposite, so `--no-decorate=full` means nothing.
  else if (negated && attached !== undefined && hintsOf(param.value).kind !== 'boolean')
    misfit(match, { _tag: 'Surplus', index })
  else if (negated || (attached === undefined && !takesWord(param) && !(slot.greedy && canTake(match, slot))))
    give(match, slot, { index, last: index, word: attached ?? !negated, negated })
  else
    do takeValue(match, slot, attached)
    while (slot.greedy && param.repeated && attached === undefined && !match.misfits && canTake(match, slot))
}

/** Takes the flags of a word, as far as the level accepts them. */
export const takeFlags = (match: Match, tokens: ReadonlyArray<Token>): void => {
  for (const { slot, spelling, attached } of tokens) if (slot) takeFlag(match, slot, spelling, attached)
}
