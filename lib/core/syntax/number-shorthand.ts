import { hasSyntax, type Level, type Slot } from '../model/level.js'
import { isNegative } from '../parse/lex.js'
import type { Amended } from '../typing/option.js'
import { addLexer, addSyntax } from './syntax.js'

const plan = (level: Level, slot: Slot): void => {
  const { flags, visible, problems } = level
  const first = visible.find(({ param }) => hasSyntax(param, 'NumberShorthand'))
  const rival = first === slot ? [...flags.keys()].find((spelling) => /^-\d$/.test(spelling)) : first?.label
  if (slot.param._tag !== 'Flag' || slot.param.mode !== 'word')
    problems.push(`${slot.label} is not a flag that takes a word, so it has no number shorthand`)
  else if (rival) problems.push(`the number shorthand of ${slot.label} clashes with ${rival}`)
  addLexer(level, (_, word) =>
    isNegative(level, word) ? [{ spelling: word, slot, attached: word.slice(1) }] : undefined,
  )
}

/** Lets a dash and a number set this flag, as in `head -5`. Such a word is then never a positional. */
export const asNumberShorthand = <T>(self: T): Amended<T, 'param'> =>
  addSyntax(self, { _tag: 'NumberShorthand', on: 'param', text: '-<number>, ', plan })
