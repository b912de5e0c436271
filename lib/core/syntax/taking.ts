// The options that change which of the following words a flag takes as its value.
import { hasSyntax, type Level, type Slot } from '../model/level.js'
import { lex, stopsValue } from '../parse/lex.js'
import { namesCommand, withDefaults } from '../plan/tree.js'
import type { Amended } from '../typing/option.js'
import { addSyntax } from './syntax.js'

const takesWords = ({ problems }: Level, { param, label }: Slot, option: string): boolean => {
  const isSo = param._tag === 'Flag' && param.mode === 'word'
  if (!isSo) problems.push(`${label} is not a flag that takes a word, so it cannot have ${option}`)
  return isSo
}

// An unknown flag also stops a greedy flag, since a mistyped flag must not end up among its values.
const stopsGreed = (level: Level, word: string): boolean =>
  stopsValue(level, word) || !!lex(level, word) || withDefaults(level).some((one) => namesCommand(one, word))

const planGreedy = (level: Level, slot: Slot): void => {
  const { repeated, implicit } = slot.param
  if (takesWords(level, slot, 'asGreedy') && !repeated && !implicit)
    level.problems.push(`${slot.label} has asGreedy, which needs asRepeated or withImplicit`)
  slot.greedy = true
  slot.stops = stopsGreed
}

/**
 * Repeated, a flag takes all words up to the next flag: `--files a b`. With `withImplicit`, the next word if it is no
 * flag.
 */
export const asGreedy = <T>(self: T): Amended<T, 'greedy'> =>
  addSyntax(self, { _tag: 'Greedy', on: 'param', plan: planGreedy })

const planVerbatim = (level: Level, slot: Slot): void => {
  const rival = hasSyntax(slot.param, 'Greedy') ? 'asGreedy' : slot.param.implicit && 'withImplicit'
  if (takesWords(level, slot, 'asVerbatim') && rival)
    level.problems.push(`${slot.label} has both asVerbatim and ${rival}, so nothing tells where its value ends`)
  slot.stops = () => false
}

/** Makes a flag take the next word whatever it is: `grep -e -foo`, `grep -e --`. */
export const asVerbatim = <T>(self: T): Amended<T, 'verbatim'> =>
  addSyntax(self, { _tag: 'Verbatim', on: 'param', plan: planVerbatim })
