import { extend } from '../define/amend.js'
import { hasSyntax, type Level, type Lexer, type Renamed, type Slot, type Syntax } from '../model/level.js'
import type { CommandNode } from '../model/node.js'

/** A new definition with a syntax, unless it has one of that kind. */
export const addSyntax = (self: unknown, syntax: Syntax): never =>
  extend(self, 'syntaxes', hasSyntax(Object(self) as CommandNode, syntax._tag) ? [] : [Object.freeze(syntax)])

/** Enters a lexer in a level's grammar, after those that it has. */
export const addLexer = ({ grammar }: Level, lexer: Lexer): void => {
  grammar.lexers = [...(grammar.lexers ?? []), lexer]
}

/** Gives a flag one more spelling. A built-in or generated spelling gives way, and a declared one is a mistake. */
export const claim = ({ flags, negations, problems }: Level, slot: Slot, spelling: string): void => {
  const holder = flags.get(spelling)
  if (negations.includes(spelling)) negations.splice(negations.indexOf(spelling), 1)
  else if (holder === slot) problems.push(`'${spelling}' is declared twice`)
  else if (holder && !holder.param.builtin)
    problems.push(`'${spelling}' is a spelling of both ${holder.label} and ${slot.label}`)
  if (!(holder && slot.param.builtin && !holder.param.builtin)) flags.set(spelling, slot)
}

/** Keeps a name out of help, suggestions and completion. If there is a `warning`, using the name gives it. */
export const unlist = ({ grammar }: Level, name: string, warning?: Renamed): void => {
  grammar.unlisted ??= new Map()
  grammar.unlisted.set(name, warning)
}
