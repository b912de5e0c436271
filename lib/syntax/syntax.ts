import { extend } from '../define/amend.js'
import { hasSyntax, type Level, type Lexer, type SyntaxNode } from '../model/level.js'
import type { CommandNode } from '../model/node.js'

/** A new definition with a syntax, unless it has one of that kind. */
export const addSyntax = (self: unknown, syntax: SyntaxNode): never =>
  extend(self, 'syntaxes', hasSyntax(Object(self) as CommandNode, syntax._tag) ? [] : [Object.freeze(syntax)])

/** Enters a lexer in a level's grammar, after those that it has. */
export const addLexer = ({ grammar }: Level, lexer: Lexer): void => {
  grammar.lexers = [...(grammar.lexers ?? []), lexer]
}
