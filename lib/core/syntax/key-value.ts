import type { Level, Lexer } from '../model/level.js'
import { cut } from '../parse/lex.js'
import type { Amended } from '../typing/option.js'
import { addLexer, addSyntax } from './syntax.js'

const lexKeyValue: Lexer = ({ flags }, word) => {
  const [name, attached] = cut(word)
  if (attached === undefined || name[0] === '-') return undefined
  const spelling = flags.has(`--${name}`) ? `--${name}` : `-${name}`
  const slot = flags.get(spelling)
  return slot && !slot.param.builtin ? [{ spelling, slot, attached }] : undefined
}

const plan = (level: Level): void => {
  level.grammar.keyValue = true
  addLexer(level, lexKeyValue)
}

/** Also accepts `name=value` for `--name=value`, here and below. */
export const withKeyValueSyntax = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, {
    _tag: 'KeyValue',
    on: 'command',
    inherited: true,
    text: 'An option may also be written as name=value',
    plan,
  })
