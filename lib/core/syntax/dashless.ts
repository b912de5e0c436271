import type { Level, Lexer, Token } from '../model/level.js'
import { lex } from '../parse/lex.js'
import type { Amended } from '../typing/option.js'
import { addSyntax } from './syntax.js'

/** Each letter is a flag with nothing attached, so those that need a value take the following words in turn. */
const lexLetters: Lexer = (level, word) => {
  if (!/^[^-\u2013\u2014]/.test(word) || lex(level, word)) return undefined
  const tokens = [...word].map(
    (letter): Token => ({ spelling: `-${letter}`, slot: level.flags.get(`-${letter}`), attached: undefined }),
  )
  const unknown = tokens.find(({ slot }) => !slot)
  return unknown ? [...tokens.filter(({ slot }) => slot), { ...unknown, attached: '' }] : tokens
}

const plan = ({ isGroup, problems, grammar }: Level): void => {
  if (isGroup) problems.push('a command takes dashless flags or subcommands, not both')
  grammar.lexFirst = lexLetters
}

/** Reads this command's first word as one-letter flags if it has no dash, as in `tar xzf site.tgz`. */
export const withDashlessFlags = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, {
    _tag: 'DashlessFlags',
    on: 'command',
    text: 'A first word without a dash is read as option letters',
    plan,
  })
