import { hasSyntax, type Level, type SyntaxNode } from '../../core/internal.js'

/** An entry in the plan of a command. */
export const syntax = (_tag: SyntaxNode['_tag'], plan: (level: Level) => void): SyntaxNode =>
  Object.freeze({ _tag, on: 'command', plan })

/** Whether a command is marked `asTool`. */
export const isTool = (level: Level): boolean => hasSyntax(level, 'Tool')
