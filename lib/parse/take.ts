// Gives a flag its value, from its own word or from those that follow.
import type { Slot, Token } from '../model/level.js'
import { takesWord } from '../model/param.js'
import { isHelp } from '../plan/tree.js'
import { hintsOf } from '../value/hints.js'
import { stopsValue } from './lex.js'
import { give, type Match, misfit } from './match.js'

/** Takes one flag that the level accepts. */
export const takeFlag = (match: Match, slot: Slot, spelling: string, attached: string | undefined): void => {
  const { argv, level, index } = match
  const { param } = slot
  const negated = !!param.negatable && level.negations.includes(spelling)
  if (isHelp(slot)) match.help = 'flag'
  else if (match.lost && !param.scope && !param.action && !param.builtin) return
  else if (param.mode === 'rest' && match.next < argv.length)
    while (match.next < argv.length) give(match, slot, { index, last: match.next, word: argv[match.next++] as string })
  // Only a boolean has an opposite, so `--no-decorate=full` means nothing.
  else if (negated && attached !== undefined && hintsOf(param.value).kind !== 'boolean')
    misfit(match, { _tag: 'Surplus', index })
  else if (attached !== undefined) give(match, slot, { index, last: index, word: attached, negated })
  else if (negated || !takesWord(param)) give(match, slot, { index, last: index, word: !negated })
  else if (stopsValue(level, argv[match.next])) misfit(match, { _tag: 'Value', slot, index: match.next - 1 })
  else give(match, slot, { index, last: match.next, word: argv[match.next++] as string })
}

/** Takes the flags of a word, as far as the level accepts them. */
export const takeFlags = (match: Match, tokens: ReadonlyArray<Token>): void => {
  for (const { slot, spelling, attached } of tokens) if (slot) takeFlag(match, slot, spelling, attached)
}
