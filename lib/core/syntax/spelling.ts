import { extend } from '../define/amend.js'
import type { Level, Lexer, Slot } from '../model/level.js'
import { messageOf } from '../model/thrown.js'
import { lexWhole } from '../parse/lex.js'
import type { Amendment } from '../typing/option.js'
import { addLexer, claim } from './syntax.js'

/**
 * Reads a word as an exact spelling with any value after `=`, such as `+x=v`. Failing that, it looks for the longest
 * spelling that takes the rest of the word, such as `--define:`.
 */
const lexSpelled: Lexer = (level, word) => {
  const whole = lexWhole(level, word)
  if (whole[0].slot) return whole
  const [spelling, slot] =
    [...(level.grammar.prefixes ?? [])]
      .filter(([start]) => word.startsWith(start))
      .sort(([a], [b]) => b.length - a.length)[0] ?? []
  return spelling === undefined ? undefined : [{ spelling, slot, attached: word.slice(spelling.length) }]
}

const addPrefix = ({ commands, grammar, problems }: Level, slot: Slot, spelling: string): void => {
  grammar.prefixes ??= new Map()
  const holder = grammar.prefixes.get(spelling)
  const rival = [...commands.keys()].find((name) => name.startsWith(spelling))
  if (slot.param.mode !== 'word')
    problems.push(`${slot.label} takes no value, but its spelling '${spelling}' ends in one`)
  else if (holder) problems.push(`'${spelling}' is a spelling of both ${holder.label} and ${slot.label}`)
  else if (rival) problems.push(`'${rival}' is both ${slot.label} with a value and a command`)
  else grammar.prefixes.set(spelling, slot)
}

const plan = (level: Level, slot: Slot, words: ReadonlyArray<string>): void => {
  const { problems, commands, grammar } = level
  for (const word of words)
    if (slot.param._tag !== 'Flag') problems.push(`${slot.label} is a positional, which has no spelling`)
    else if (typeof word !== 'string' || !/^[^\s=\p{Cc}]+$/u.test(word) || word === '--')
      problems.push(`'${messageOf(word)}' is not a valid spelling: it is one word, without spaces or '='`)
    else if (commands.has(word)) problems.push(`'${word}' is both a spelling of ${slot.label} and a command`)
    else if (/[:.,]$/.test(word)) addPrefix(level, slot, word)
    else claim(level, slot, word)
  if (!grammar.lexers?.includes(lexSpelled)) addLexer(level, lexSpelled)
}

/**
 * Adds exact spellings: `-race`, `--v`, `+x`, `-`. One that ends in `:`, `.` or `,` takes the rest of the word as its
 * value.
 */
export const withSpelling =
  <Words extends ReadonlyArray<string>>(...words: Words): Amendment<'spelling', Words> =>
  (self) =>
    extend(self, 'syntaxes', [
      Object.freeze({ _tag: 'Spelling', on: 'param', plan: (level: Level, slot: Slot) => plan(level, slot, words) }),
    ])
