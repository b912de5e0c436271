import type { Level, SyntaxNode } from '../model/level.js'

type Tag = 'Tool' | 'Mcp' | 'ToolCall'

/** An entry in the plan of a command. The model lists only the tags that help and docs tell apart, hence the cast. */
export const syntax = (_tag: Tag, plan: (level: Level) => void): SyntaxNode =>
  Object.freeze({ _tag: _tag as never, on: 'command', plan })

/** Whether a command is marked `asTool`. */
export const isTool = ({ syntaxes }: Level): boolean => syntaxes.some(({ _tag }) => (_tag as string) === 'Tool')
