import {
  amend,
  type CommandNode,
  extend,
  inspecting,
  type Level,
  type Match,
  oneOf,
  type ParamNode,
  parentWords,
  usesOf,
} from '../../core/internal.js'
import { type Amended, arg } from '../../index.js'
import type { Fixed } from './parser.js'
import { serve } from './serve.js'

/** Offers a command as a tool of `withMcp`, named by its path joined with `_`. Its subcommands are not offered with it. */
export const asTool = <T>(self: T): Amended<T, 'command'> => amend(self, { tool: true })

/**
 * The root's flags and positionals that the server was started with, such as `--region eu` in `ship mcp --region eu`.
 */
const fixedBy = (match: Match): Fixed =>
  (match.level.chain[0] as Level).slots
    .filter(({ id, param }) => match.given[id] && !param.builtin && !param.action)
    .map((slot) => [slot.param.name, usesOf(match, slot)])

/** Adds the command `mcp` to the root, which serves the commands marked `asTool` on standard input and output. */
export const withMcp = <T>(self: T): Amended<T, 'command'> => {
  const transport: ParamNode = amend(arg.new('transport', oneOf('stdio')), { hidden: true, presence: 'optional' })
  const command = Object.freeze<CommandNode>({
    _tag: 'Command',
    name: 'mcp',
    summary: 'Serve tools over the Model Context Protocol',
    description: 'An MCP client starts this command, and talks to it on standard input and output.',
    params: Object.freeze([transport]),
    syntaxes: Object.freeze([parentWords]),
    builtin: true,
    task: Object.freeze(inspecting(fixedBy, (fixed, _, program) => serve(fixed, program))),
  })
  return extend(extend(self, 'commands', [command]), 'rootOnly', ['withMcp'])
}
